// What has become of a plan's packets so far. The acquisition thread fills it, and any thread may read it.
#pragma once

#include "device/controller/sender.h"

#include <QJsonObject>

#include <deque>
#include <map>
#include <mutex>

namespace arcscope::bench {

QString titleOf(controller::SendResult result); // "Acknowledged"

struct Attempt {
    Timestamp time; // by the PC's clock
    arcnet::NodeId to;
    std::size_t length = 0;
    controller::SendOutcome outcome;
    Duration delay{}; // from when it should have ended on the line
    bool isLate = false;
    bool isReply = false;
};

struct ResultCounts {
    std::map<controller::SendResult, std::uint64_t> counts;

    std::uint64_t of(controller::SendResult result) const;
    std::uint64_t total() const;
    QString text() const; // "Acknowledged: 99 · Refused: 1"
};

struct Tally {
    struct Took {
        Duration min, median, p99, max;
    };

    std::optional<arcnet::NodeId> ownId; // from the start of the plan on
    Duration elapsed{};
    ResultCounts results;
    std::optional<Took> took; // of the packets that went out
    std::uint64_t replies = 0;
    std::uint64_t late = 0;
    std::uint64_t skipped = 0; // cycles and replies that were left out, so as not to send a burst
    Duration longestDelay{};

    bool allWentOut() const;
    bool isBehind() const { return late > 0 || skipped > 0; }

    QStringList lines() const;  // for people
    QString behindText() const; // empty unless it is behind
    QJsonObject toJson() const;
};

class Progress {
public:
    static constexpr std::size_t attemptsKept = 1000;

    // Since the last look.
    struct News {
        std::deque<Attempt> latest;
        ResultCounts results;
    };

    void begin(arcnet::NodeId ownId);
    void add(const Attempt& attempt);
    void addSkipped(std::uint64_t count);
    void setElapsed(Duration elapsed);

    Tally tally() const;
    News takeNews();

private:
    mutable std::mutex m_mutex;
    Tally m_tally;
    News m_news;
    std::map<trace::event::Microseconds, std::uint64_t> m_took; // how often each time was seen
};

} // namespace arcscope::bench
