// The registers of the adapter's chip, live, and the means to change them.
#pragma once

#include "app/gui/widgets/view.h"
#include "device/editor/chip_state.h"

#include <QTimer>

#include <deque>

class QStackedWidget;

namespace arcscope::gui {

class EmptyState;
class LiveChip;
class RegisterModel;
class Session;

class RegistersView : public View {
public:
    explicit RegistersView(Session& session);

    // Profiles are read from it and applied to it too.
    LiveChip& chip() const { return *m_chip; }
    bool appliesTo(const trace::Capabilities& source) const override { return source.hasRegisters; }
    bool showsTrace() const override { return false; }

protected:
    // The chip is looked at only while the view can be seen.
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeContent();
    void refresh();
    void noteChanges();
    void explainEmptiness();

    Session& m_session;
    LiveChip* m_chip;
    RegisterModel* m_model;
    EmptyState* m_noChip;
    QStackedWidget* m_whole;
    QTimer m_looks;
    std::deque<editor::ChipState> m_recent; // one for each look, the oldest first
};

} // namespace arcscope::gui
