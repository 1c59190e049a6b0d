#include "app/gui/session/overview.h"

#include "app/gui/follower/trace_follower.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"

namespace arcscope::gui {

class Overview::Summer : public Consumer {
public:
    explicit Summer(Overview* owner)
        : m_owner(owner)
        , m_sums({.rate = owner->m_session.decoding().givenRate()})
    {
    }

    // It decodes no packet, so a long file has its timeline well before its verdict.
    Needs needs() const override { return {}; }
    void prepare() override
    {
        m_sums.setUnplacedDrops(m_owner->m_session.follower().snapshot()->report.drops.unplaced());
    }

    void add(const FollowedRecord& followed) override
    {
        const std::optional<trace::Event> event = eventIn(followed.record);
        m_sums.add(followed.record, event ? &*event : nullptr);
    }
    void addRestated(const decode::Decoded& event) override { m_sums.add(event.record, event.event); }

    Delivery report() override
    {
        return
            [owner = m_owner, copy = std::make_shared<measure::Timeline>(m_sums)] { owner->present(copy); };
    }

private:
    Overview* m_owner;
    measure::Timeline m_sums;
};

Overview::Overview(Session& session)
    : m_session(session)
    , m_subscription(
          session.follower(), [this] { return std::make_unique<Summer>(this); }, 200ms)
{
    connect(&session.decoding(), &DecodeSettings::givenRateChanged, &m_subscription, &Subscription::restart);
    connect(&session.documents(), &DocumentManager::replaced, this,
            [this] { present(std::make_shared<measure::Timeline>()); });
}

void Overview::present(std::shared_ptr<const measure::Timeline> timeline)
{
    m_timeline = std::move(timeline);
    Q_EMIT changed();
}

std::vector<measure::Gap> Overview::gaps() const
{
    const measure::Observation& observation = m_timeline->meter().observation();
    std::vector<measure::Gap> gaps = observation.gapsInPackets();
    if (observation.isInGap() || m_session.capture().isWithoutAdapter())
        gaps.push_back({observation.end(), m_session.documents().endTime()});
    return gaps;
}

} // namespace arcscope::gui
