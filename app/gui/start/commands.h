// What the user can order from more than one place: the menus, the tool bar and the start page.
// Each command asks what it must in a dialog, and then tells the session.
#pragma once

#include "device/acquisition/acquisition.h"
#include "device/acquisition/sources.h"

class QWidget;

namespace arcscope::gui {

class Session;

class Commands {
public:
    Commands(Session& session, QWidget* window);

    // Asks only for a real adapter whose mode has not been chosen.
    void start(const acquisition::Source& source, const acquisition::StopConditions& conditions = {}) const;
    void configureAndStart(const acquisition::Source& source,
                           const acquisition::StopConditions& conditions = {}) const;

    void selfTest(const acquisition::Source& source) const;

    void chooseTrace() const;
    void chooseScenario() const;
    void chooseFirmware() const;
    void saveAs() const;
    void chooseRecordingOptions() const;
    void showKeptCaptures() const;

    // A profile goes to its view, a scenario is run, and anything else is read as a trace.
    void openFile(const QString& path) const;

private:
    void runScenario(const QString& path) const;
    void askHowToConnect(const QString& heading, acquisition::Source source,
                         const std::function<void(const acquisition::Source&)>& accepted) const;

    Session& m_session;
    QWidget* m_window;
};

} // namespace arcscope::gui
