#include "core/analysis/facts/capture_facts.h"

#include "core/base/local_time.h"
#include "core/base/one_line.h"
#include "core/decode/event_summary.h"

namespace arcscope::analysis {

namespace {

constexpr qsizetype maxNotes = 32;
constexpr std::size_t maxLossCauses = 32;

} // namespace

arcnet::Timing CaptureFacts::timing() const
{
    return arcnet::Timing({.rate = rate().value_or(arcnet::DataRate::Kbit156), .timeouts = timeouts});
}

// On the ring, the adapter has nothing to record while all is well.
bool CaptureFacts::isMostlySilent() const
{
    const Duration silence = timeBetween(longestSilence.from, longestSilence.to) - unobserved();
    return !transmits() && !triggered && silence > 1h && silence > observed() / 2;
}

QString CaptureFacts::clockText(Timestamp time) const
{
    const LocalTime first(start);
    const LocalTime last(end);
    return dateText(time).section(' ', first.date == last.date ? 1 : 0, first.offset == last.offset ? 1 : -1);
}

void CaptureFacts::add(Moment moment, const trace::Event& event)
{
    using namespace trace::event;
    event.visit(
        [&](const CaptureStarted& started) {
            hasEvents = true;
            emulated |= started.emulated;
            program = oneLine(started.program);
            device = oneLine(started.device);
            addSettings(started.settings);
        },
        [&](const Attached& attached) { addSettings(attached.settings); },
        [&](const Tap& tap) { timeouts = tap.timeouts.value_or(timeouts); },
        [&](const Joined&) { onRing = true; }, [&](const AdapterLost&) { onRing = false; },
        [&](const LeftRing&) {
            onRing = false;
            withdrew = true;
        },
        [&](const AdapterNote& note) {
            const QString text = decode::describeNote(note.text);
            if (!text.isEmpty() && notes.size() < maxNotes && !notes.contains(text))
                notes << text;
            pipeCutPackets |= note.code == "packets-cut";
            if (note.code == "off-ring-gap")
                deafnessNote = text;
        },
        [&](const DeafSpells&) { notes.removeAll(deafnessNote); },
        [&](const Map& map) {
            hasEvents = true;
            rotation = map.rotation > 0us ? std::optional<Duration>(map.rotation) : std::nullopt;
            rotationNodes = map.nodes;
            rotationMeasured = map.measured == true;
        },
        [&](const Reconfiguration&) { hasEvents = true; },
        [&](const Probe& probe) { ++(probe.state == ProbeState::Finished ? probesFinished : probesStarted); },
        [&](const Skipping&) { triggered = true; }, [&](const PossibleLoss& loss) { addLoss(moment, loss); },
        [](const auto&) {});
}

void CaptureFacts::addSettings(const trace::event::Settings& settings)
{
    capabilities = settings.abilities();
    mode = oneLine(settings.mode);
    chip = oneLine(settings.chip);
    adapter = settings.id;
    timeouts = settings.timeouts.value_or(arcnet::Timeouts::Standard);
}

void CaptureFacts::addLoss(Moment moment, const trace::event::PossibleLoss& loss)
{
    losses.add(moment);
    unplacedDrops += measure::isUnplaced(loss) ? loss.knownPackets() : 0;
    if (const QString cause = oneLine(loss.cause);
        lossCauses.size() < maxLossCauses || lossCauses.contains(cause))
        ++lossCauses[cause];
}

} // namespace arcscope::analysis
