// Keeps the whole trace summed over time, for the timeline and the status line.
#pragma once

#include "app/gui/follower/subscription.h"
#include "core/measure/timeline.h"

namespace arcscope::gui {

class Session;

class Overview : public QObject {
    Q_OBJECT

public:
    explicit Overview(Session& session);

    // Of the records read so far. It lasts until the next changed().
    const measure::Timeline& timeline() const { return *m_timeline; }
    bool isUpToDate() const { return m_subscription.isUpToDate(); }

    // Where no packets were recorded. One that has not ended reaches to the capture's present.
    std::vector<measure::Gap> gaps() const;

Q_SIGNALS:
    void changed();

private:
    class Summer;

    void present(std::shared_ptr<const measure::Timeline> timeline);

    Session& m_session;
    std::shared_ptr<const measure::Timeline> m_timeline = std::make_shared<measure::Timeline>();
    Subscription m_subscription;
};

} // namespace arcscope::gui
