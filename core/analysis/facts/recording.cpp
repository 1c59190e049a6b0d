#include "core/analysis/facts/recording.h"

#include "core/analysis/node_names.h"
#include "core/decode/event_summary.h"
#include "core/trace/event_kinds.h"

#include <QDateTime>

namespace arcscope::analysis {

namespace {

constexpr std::size_t mostGaps = 1000;
constexpr Duration shortestGap = 100ms;
constexpr qsizetype mostNotes = 32;
constexpr std::size_t mostLossCauses = 32;

} // namespace

arcnet::Timing Recording::timing() const
{
    return arcnet::Timing({.rate = rate.value_or(arcnet::DataRate::Kbit156), .timeouts = timeouts});
}

QString Recording::clockText(Timestamp time) const
{
    const bool oneDay = dateText(start).section(' ', 0, 0) == dateText(end).section(' ', 0, 0);
    return dateText(time).section(' ', oneDay ? 1 : 0);
}

void Recording::add(Moment moment, const trace::Event& event)
{
    namespace kind = trace::kind;
    if (event.kind() == kind::captureStarted) {
        hasEvents = true;
        emulated |= event.number("emulated") == 1;
        program = oneLine(event.text("program"));
        device = oneLine(event.text("device"));
        addSettings(event);
    } else if (event.kind() == kind::attached) {
        addSettings(event);
    } else if (event.kind() == kind::joined) {
        onRing = true;
    } else if (event.kind() == kind::adapterLost) {
        onRing = false;
    } else if (event.kind() == kind::leftRing) {
        onRing = false;
        withdrew = true;
    } else if (event.kind() == kind::adapterNote) {
        const QString text = decode::describeNote(event.text("text"));
        if (!text.isEmpty() && notes.size() < mostNotes && !notes.contains(text))
            notes << text;
    } else if (event.kind() == kind::map) {
        hasEvents = true;
        const Duration time = durationIn(event, "rotation_us");
        rotation = time > 0ns ? std::optional(time) : std::nullopt;
        rotationMeasured = event.number("measured") == 1;
    } else if (event.kind() == kind::reconfiguration) {
        hasEvents = true;
    } else if (event.kind() == kind::probe) {
        ++(event.text("state") == "finished" ? probesFinished : probesStarted);
    } else if (event.kind() == kind::skipping) {
        triggered = true;
    } else if (event.kind() == kind::possibleLoss) {
        addLoss(moment, event);
    }
}

void Recording::addSettings(const trace::Event& event)
{
    mode = oneLine(event.text("mode"));
    chip = oneLine(event.text("chip"));
    adapter = nodeIn(event, "id");
    if (const auto stated = arcnet::dataRateOf(event.number("rate").value_or(0)))
        rate = stated;
    const qint64 factor = event.number("timeouts").value_or(1);
    timeouts = arcnet::Timeouts(factor == 4 || factor == 8 || factor == 16 ? factor : 1);
}

void Recording::addLoss(Moment moment, const trace::Event& event)
{
    losses.add(moment);
    lostPackets += std::clamp<qint64>(event.number("packets").value_or(0), 0, qint64(1) << 40);
    if (const QString cause = oneLine(event.text("cause"));
        lossCauses.size() < mostLossCauses || lossCauses.contains(cause))
        ++lossCauses[cause];

    const Timestamp from =
        std::max(moment.time - durationIn(event, "span_us"), gaps.empty() ? start : gaps.back().to);
    if (moment.time - from < shortestGap)
        return;
    unobserved += moment.time - from;
    gaps.push_back({from, moment.time});
    if (gaps.size() > mostGaps)
        gaps.pop_front();
}

QString dateText(Timestamp time)
{
    return QDateTime::fromSecsSinceEpoch(time.time_since_epoch() / 1s).toString("yyyy-MM-dd HH:mm:ss");
}

Duration durationIn(const trace::Event& event, const char* key)
{
    constexpr std::chrono::microseconds longest = std::chrono::years(10);
    return std::clamp(std::chrono::microseconds(event.number(key).value_or(0)), 0us, longest);
}

std::optional<arcnet::NodeId> nodeIn(const trace::Event& event, const char* key)
{
    const qint64 id = event.number(key).value_or(0);
    return id >= 1 && id <= 255 ? std::optional(arcnet::NodeId(std::uint8_t(id))) : std::nullopt;
}

} // namespace arcscope::analysis
