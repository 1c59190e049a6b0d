// The test bench in the window: a page for each way to send, and a list of what became of each packet.
#pragma once

#include "app/gui/widgets/view.h"
#include "device/bench/progress.h"

class QLabel;
class QStackedWidget;
class QTabWidget;
class QTreeWidget;

namespace arcscope::gui {

class BenchPage;
class Session;

class SendView : public View {
public:
    explicit SendView(Session& session);
    // An adapter that is only listening can be made to join, which the view then explains.
    bool appliesTo(const trace::Capabilities& source) const override
    {
        return source.canSend || source.hasRegisters;
    }
    bool showsTrace() const override { return false; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addPages();
    void addPage(BenchPage* page, const QString& title, const QString& iconName);
    QWidget* makeLog();
    void log(const bench::Progress::News& news);
    void clearLog();

    Session& m_session;
    QTabWidget* m_tabs;
    std::vector<BenchPage*> m_pages;
    QStackedWidget* m_results;
    QTreeWidget* m_log;
    QLabel* m_tally;
    bench::ResultCounts m_counts;
};

} // namespace arcscope::gui
