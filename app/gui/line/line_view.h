// The Line view: a lane for each node over time, the waveform, and the figures of the nodes and the ring.
#pragma once

#include "app/gui/widgets/view.h"
#include "core/base/time.h"

class QLabel;
class QStackedWidget;

namespace arcscope::gui {

class EmptyState;
class LineBrowser;
class LineCanvas;
class Session;
class TableView;

class LineView : public View {
public:
    explicit LineView(Session& session);

    trace::Capabilities needsOfTrace() const override { return {.seesFrames = true}; }
    LineBrowser& browser() const { return *m_browser; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeBar();
    QWidget* makeFigures();
    void showSums();
    void showState();
    void showSelection();
    void say(const QString& text);

    Session& m_session;
    LineBrowser* m_browser;
    LineCanvas* m_canvas;
    TableView* m_table;
    QLabel* m_reading;
    QLabel* m_span;
    QLabel* m_selection;
    QStackedWidget* m_caption; // the legend or the selection
    QStackedWidget* m_page;
    EmptyState* m_nothing;
    QAction* m_follow = nullptr;
    QAction* m_showRow = nullptr;
    std::optional<Timestamp> m_knownFocus; // as it was when the view was last on show
};

} // namespace arcscope::gui
