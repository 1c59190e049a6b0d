// What the user knows of a proprietary protocol: its messages and their signals.
#pragma once

#include "core/messages/signal.h"
#include "core/trace/record.h"

#include <memory>
#include <set>

namespace arcscope::messages {

// Which packets are meant. Each part is optional.
struct Match {
    std::optional<arcnet::NodeId> from;
    std::optional<arcnet::NodeId> to;
    std::optional<std::size_t> length;
    Bytes starts;
    std::set<std::size_t> anyAt; // the offsets in `starts` at which any byte will do. They hold 0

    void parseStarts(const QString& text); // "42 ?? 01"; throws an input Error
    QString startsText() const;
    bool begins(ByteView data) const;

    bool fits(const trace::Record& record) const;
    QString filter() const;
    QString label() const; // "5 → 1, 42 01"

    bool operator==(const Match&) const = default;
};

struct Message {
    QString name;
    Match match;
    std::optional<Duration> period;
    std::optional<Duration> tolerance; // how much longer than the period an interval may be
    std::vector<Signal> signalList;
    QStringList comments; // in its file

    const Signal* signalNamed(const QString& signalName) const;
    const Signal* counter() const; // the first, if it has any

    // The first checksum that is wrong, or that the packet is too short for.
    const Signal* badChecksumIn(const trace::Record& packet) const;

    // Its leading bytes, and zeros up to its length.
    Bytes emptyData() const;

    // Whether the data has its leading bytes and its length, and room for every signal.
    bool canBe(ByteView data) const;

    // Writes values as people type them, by the names of their signals, and then the checksums.
    // Throws an input Error, also for data that cannot be this message or leaves a signal out of range.
    void setSignals(ByteSpan data, std::span<const std::pair<QString, QString>> values) const;

    QString valuesText(ByteView data) const; // "speed 21.5 m/s, state running"

    // Makes it the data of a later cycle: adds to its counters, and calculates its checksums.
    void advance(ByteSpan data, std::uint64_t cycles) const;

    bool operator==(const Message&) const = default;
};

// It never changes, is cheap to copy and may go to any thread. Its messages last as long as any copy.
class Description {
public:
    Description() = default;
    explicit Description(std::vector<Message> messages, QStringList comments = {});

    bool isEmpty() const { return all().empty(); }
    std::span<const Message> all() const
    {
        return m_data ? std::span(m_data->messages) : std::span<Message>();
    }
    const Message* named(const QString& name) const;
    std::shared_ptr<const Message> choose(const QString& typedName) const; // throws an input Error
    QStringList comments() const { return m_data ? m_data->comments : QStringList(); }

    // The message that a record is, if any. Of several that fit, it is the first in byPrecedence().
    const Message* find(const trace::Record& record) const { return m_data ? search(record) : nullptr; }

    // Those with the most leading bytes first, then those that state the most else, then in the file's order.
    std::vector<const Message*> byPrecedence() const;

    bool operator==(const Description& other) const;

private:
    struct Data {
        std::vector<Message> messages;
        QStringList comments;
        std::array<std::vector<const Message*>, 256> bySource;
    };

    const Message* search(const trace::Record& record) const;

    std::shared_ptr<const Data> m_data;
};

} // namespace arcscope::messages
