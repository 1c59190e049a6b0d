// Passes on the packets around each match of a filter or each late message, and every event. What it leaves
// out, it counts.
#pragma once

#include "core/decode/context_tracker.h"
#include "core/messages/supervisor.h"
#include "core/recording/block_stage.h"
#include "core/recording/plan.h"

#include <deque>

namespace arcscope::recording {

class TriggerStage : public BlockStage {
public:
    static constexpr std::size_t usualHistoryBytes = 256 << 20;

    struct Handlers {
        std::function<void(Timestamp time, const QString& what)> fired;
        std::function<void()> rearmed;
        std::function<void()> spent; // it has fired as often as it should
    };

    TriggerStage(const Trigger& trigger, std::unique_ptr<trace::RecorderOutput> next, Handlers handlers,
                 std::size_t historyBytes = usualHistoryBytes);

    void sync() override { m_next->sync(); }
    bool reach(Timestamp time) override;

private:
    struct Held {
        Timestamp time;
        trace::RecordKind kind = trace::RecordKind::Packet;
        Bytes block;

        std::size_t cost() const { return block.size() + sizeof(Held) + 16; } // with the allocator's share
    };

    struct Skip {
        Timestamp since;
        qint64 packets = 0;
    };

    void takeHeader(ByteView block) override;
    void takeRecord(const trace::Record& record, ByteView block) override;
    void passOn() override;

    bool hasFiredEnough() const { return m_firings == m_trigger.count; }
    void rearmIfDue(Timestamp time);
    void fireIfOverdue(Timestamp time);
    void fire(Timestamp time, ByteView block, const QString& cause, const QString& what);
    void forgetBefore(Timestamp horizon);
    void endSkip(Timestamp time);
    void keep(Timestamp time, ByteView block);
    void keep(Timestamp time, const trace::Event& event);

    Trigger m_trigger;
    std::unique_ptr<trace::RecorderOutput> m_next;
    Handlers m_handlers;
    filter::Matcher m_matcher;
    decode::ContextTracker m_tracker;
    std::optional<messages::Supervisor> m_supervisor;

    std::deque<Held> m_history; // while armed: what a match would still save
    std::size_t m_historyBytes = 0;
    std::size_t m_maxHistoryBytes;
    std::optional<Timestamp> m_keepUntil; // while not armed
    std::optional<Skip> m_skip;
    qint64 m_firings = 0;
    Timestamp m_decidedUntil; // the time of the last record that was kept or left out
    Bytes m_kept;
};

} // namespace arcscope::recording
