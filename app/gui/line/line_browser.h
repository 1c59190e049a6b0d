// Which stretch of the line is on show, what is in it, and which frame is selected. It does its reading in
// jobs, and only while the view is shown.
#pragma once

#include "app/gui/follower/subscription.h"
#include "app/gui/statistics/table_model.h"
#include "core/line/history/frame_search.h"

namespace arcscope::gui {

class Session;

class LineBrowser : public QObject {
    Q_OBJECT

public:
    explicit LineBrowser(Session& session, QObject* parent);

    void setShown(bool shown);
    void setColumns(int columns);

    const line::LineHistory& history() const { return *m_history; }
    const SharedTable& nodeTable() const { return m_table; } // of the selected period
    const Subscription& subscription() const { return m_subscription; }
    bool isUpToDate() const;

    // While the next one is being read, it is of another stretch than window().
    const line::Excerpt& excerpt() const { return *m_excerpt; }

    line::Interval whole() const { return m_whole; } // the trace, within the selected period
    line::Interval window() const { return m_window; }
    void show(line::Interval window); // moved and stretched to fit
    void showWhole();
    void zoomAround(Timestamp time, double factor);
    void zoom(double factor);      // around the selected frame, or else the middle
    void moveTo(Timestamp middle); // at the same zoom
    void pan(double windows);

    bool isLive() const;
    bool isFollowing() const { return m_mode == Mode::Following && isLive(); }
    void setFollowing(bool following);

    const std::optional<line::SeenFrame>& selected() const { return m_selected; }
    void select(const std::optional<line::SeenFrame>& frame);
    void selectNeighbour(bool next);
    void findUnusual(bool next);
    void reveal(Timestamp time); // selects the frame that begins then, if there is one

Q_SIGNALS:
    void changed();
    void summed(); // history() and nodeTable() are new
    void selectionChanged();
    void foundNothing(bool next);

private:
    class Summer;
    enum class Mode : std::uint8_t { Whole, Following, Fixed };

    void forgetTrace();
    void takeSums(std::shared_ptr<const line::LineHistory> history, SharedTable table);
    void fitWindow();
    void readExcerpt();
    void goTo(const line::Place& place);
    bool isSelectedInSight() const;
    arcnet::DataRate rate() const;

    Session& m_session;
    Subscription m_subscription;
    std::shared_ptr<const line::LineHistory> m_history;
    SharedTable m_table;
    std::shared_ptr<const line::Excerpt> m_excerpt;

    Mode m_mode = Mode::Following;
    Duration m_followed{};
    line::Interval m_whole;
    line::Interval m_window;
    std::optional<line::SeenFrame> m_selected;
    bool m_isShown = false;
    int m_columns = 1000;

    Job m_reading;
    QDeadlineTimer m_readingIsLate;
    bool m_isOutdated = false;
    Job m_search;
};

} // namespace arcscope::gui
