// What the user can start from more than one place: the menus, the tool bar and the start page.
// Each command asks what it must in a dialog, and then tells the session.
#pragma once

#include "device/providers/providers.h"
#include "device/source/acquisition.h"

class QWidget;

namespace arcscope::gui {

class Session;

class Commands {
public:
    Commands(Session& session, QWidget* window);

    // The guide to a first connection, which ends in starting the capture.
    void connectToNetwork() const;

    // Asks only when a required choice is open, such as a real adapter's mode.
    void start(const source::SourceInfo& source, const source::StopConditions& conditions = {}) const;
    void configureAndStart(const source::SourceInfo& source,
                           const source::StopConditions& conditions = {}) const;

    // Shows the settings with which the open site was last reached, or else the guide.
    void connectAsAtLastVisit() const;

    void selfTest(const source::SourceInfo& source) const;

    void chooseTrace() const;
    void chooseScenario() const;
    void chooseFirmware() const; // and then offers to connect
    void saveAs() const;
    void chooseRecordingOptions() const;
    void showKeptCaptures() const;

    // A site is opened, a profile goes to its view, a scenario is run, and anything else is read as a trace.
    void openFile(const QString& path) const;

private:
    void runScenario(const QString& path) const;
    void askHowToConnect(const QString& heading, const source::SourceInfo& source,
                         const std::function<void(const source::SourceInfo&)>& accepted) const;

    Session& m_session;
    QWidget* m_window;
};

} // namespace arcscope::gui
