// How a view that counts follows the trace: it begins anew with each filter and each period, and it can be
// paused.
#pragma once

#include "app/gui/follower/subscription.h"
#include "core/filter/filter.h"

#include <QWidget>

namespace arcscope::gui {

class Session;

// Whether the display filter applies. The period always does.
enum class Filtering : std::uint8_t { Applied, Ignored };

// Sorts the records into those that the filter and the period let through, and the others.
class FilteredConsumer : public Consumer {
public:
    FilteredConsumer(const Session& session, Needs needs, Filtering filtering = Filtering::Applied);

    Needs needs() const final { return m_needs; }
    void prepare() final;
    void add(const FollowedRecord& followed) final;

protected:
    virtual void count(const FollowedRecord& followed) = 0;
    virtual void passOver(const FollowedRecord& /*hidden*/) { }

    const trace::NodeNames& givenNames() const { return m_givenNames; } // newer than the trace's
    std::uint64_t unplacedDrops() const { return m_unplacedDrops; }

private:
    const Session& m_session;
    Needs m_needs;
    measure::Period m_period;
    std::optional<filter::Matcher> m_matcher;
    trace::NodeNames m_givenNames;
    std::uint64_t m_unplacedDrops = 0;
};

class ViewSubscription : public Subscription {
public:
    // While its view is hidden it makes no reports.
    enum class WhenHidden {
        Rest,
        ReadWhileLive, // unless filtered. It shares the diagnosis's reading, but would delay a file's verdict
    };

    ViewSubscription(Session& session, QWidget& view, ConsumerFactory factory,
                     WhenHidden whenHidden = WhenHidden::Rest, Filtering filtering = Filtering::Applied);

    void setPaused(bool paused);
    bool isPaused() const { return m_isPaused; }
    bool isComplete() const; // the trace has ended, and the results cover it

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void adjust();

    Session& m_session;
    WhenHidden m_whenHidden;
    Filtering m_filtering;
    bool m_isShown = false;
    bool m_isPaused = false;
};

} // namespace arcscope::gui
