// What the user wants of a recording, beyond where it goes. docs/recording.md describes it.
#pragma once

#include "core/decode/decode_as.h"
#include "core/filter/filter.h"

#include <optional>

namespace arcscope::recording {

// A new file is begun when either limit is reached.
struct Rotation {
    std::optional<std::uint64_t> bytes;
    std::optional<Duration> period;
    std::optional<qint64> files; // beyond these, the capture removes its own oldest

    bool isOn() const { return bytes || period; }
};

// Only the packets around a match are kept.
struct Trigger {
    static constexpr Duration usualSpan = 10s;

    filter::Filter filter; // an empty one matches nothing
    Duration before = usualSpan;
    Duration after = usualSpan;
    std::optional<qint64> count; // the capture stops when it has fired this often
    decode::DecodeAs decodeAs;

    // It also fires as soon as one of these described messages is late or missing.
    QStringList lateMessages;
};

struct Plan {
    Rotation rotation;
    std::optional<Trigger> trigger;
    bool keepAwake = true;

    bool isForALongRun() const { return rotation.isOn() || trigger; }

    // An emulated network sleeps with the PC, so a mere demonstration need not keep it up.
    bool needsPcAwake(bool emulated) const { return keepAwake && (!emulated || isForALongRun()); }
};

// These read what people type, and throw an input Error otherwise.
std::uint64_t parseFileSize(const QString& text);
Duration parseFilePeriod(const QString& text);
qint64 parseFileCount(const QString& text);
filter::Filter parseTriggerFilter(const QString& text, const filter::NameSource& nodes = {},
                                  const messages::Description& description = {});
QStringList parseLateMessages(const QString& text,
                              const messages::Description& description); // "a, b" or "any"
qint64 parseTriggerCount(const QString& text);

// "1.5 GB"
QString describeSize(std::uint64_t bytes);

} // namespace arcscope::recording
