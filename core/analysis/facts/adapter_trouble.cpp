#include "core/analysis/facts/adapter_trouble.h"

#include "core/chip/register_table.h"
#include "core/chip/registers.h"
#include "core/decode/event_summary.h"

namespace arcscope::analysis {

namespace {

using trace::event::LineState;

constexpr std::size_t maxAdapterSpells = 100;

// The editor listens for 1.5 s, and the adapter takes about as long to report the line.
constexpr Duration timeToNotice = 3s;

// The bits that must suit the network: rate, timeouts and signalling.
std::uint8_t lineBitsOf(const QString& key)
{
    using namespace chip;
    if (key == registerOf(Reg::Configuration).key)
        return configuration::ET | configuration::BACKPLANE;
    if (key == registerOf(Reg::Setup1).key)
        return setup1::P1MODE | setup1::CKP | setup1::SLOWARB;
    return key == registerOf(Reg::Setup2).key ? setup2::CKUP | setup2::RCNTM : 0;
}

} // namespace

bool AdapterTrouble::explains(Moment moment, const trace::Event& event, const CaptureFacts& recording)
{
    namespace kind = trace::event;
    if (event.is<kind::CaptureStarted>()
        || event.is<kind::AdapterLost>()) { // it starts with its first settings
        m_line.reset();
        m_edit.reset();
        close();
    }

    if (m_edit && moment.time > m_until && !(isEdited() && hidesLine())) {
        m_edit.reset();
        if (m_isOpen && m_spells.back().cause == AdapterSpell::Cause::Edit)
            close();
    }
    if (const auto* write = event.as<kind::RegisterWrite>())
        addWrite(moment, *write, recording);

    const auto* line = event.as<kind::Line>();
    const auto* reconfiguration = event.as<kind::Reconfiguration>();
    const bool isDeparture = event.is<kind::NodeLeft>();
    const bool isSign =
        (line && line->state != LineState::Ring) || (reconfiguration && !reconfiguration->own) || isDeparture;
    if (line && std::exchange(m_line, line->state) != line->state)
        m_lineSince = moment.time;
    watchTransceiver(moment, event, recording);
    if (line && line->state == LineState::Ring && m_isOpen) {
        m_spells.back().stillLost = false;
        m_spells.back().last = moment.time;
    }

    AdapterSpell* spell = isSign ? spellFor(moment, line != nullptr, recording) : nullptr;
    if (!spell) {
        if (isSign)
            m_lastSign = moment.time;
        return event.is<kind::Map>() && m_isOpen && (m_wasQuiet || hidesLine());
    }
    spell->last = moment.time;
    spell->lostTheLine |= line != nullptr;
    spell->stillLost |= line != nullptr;
    spell->reconfigurations += reconfiguration ? 1 : 0;
    spell->departures += isDeparture ? 1 : 0;
    return true;
}

void AdapterTrouble::addWrite(Moment moment, const trace::event::RegisterWrite& write,
                              const CaptureFacts& recording)
{
    const std::uint8_t bits = lineBitsOf(write.key);
    const Change change{std::uint8_t(write.was.value_or(write.value) & bits),
                        std::uint8_t(write.value & bits)};
    if (change.before == change.now)
        return;
    if (!m_edit) {
        // With our transmitter on, harm shows when somebody's lost-token timer fires.
        m_reach = timeToNotice + (recording.transmits() ? 2 * recording.timing().lostTokenTimeout() : 0ns);
        if (m_line != LineState::Ring || moment.time < m_lineSince + 1s)
            return;
        m_wasQuiet = moment.time >= m_lastSign + m_reach;
        m_edit = moment;
        m_editText = decode::describeEvent(write);
        m_changes.clear();
    }
    m_changes.try_emplace(write.key, change).first->second.now = change.now;
    m_until = moment.time + m_reach;
}

void AdapterTrouble::watchTransceiver(Moment moment, const trace::Event& event, const CaptureFacts& recording)
{
    const bool isOpen = m_isOpen && m_spells.back().cause == AdapterSpell::Cause::Transceiver;
    const auto* left = event.as<trace::event::LeftRing>();
    const bool isSilent = m_line == LineState::Silent;

    const auto* write = event.as<trace::event::RegisterWrite>();
    if (write && write->key == chip::registerOf(chip::Reg::Configuration).key)
        m_isOnlyListening = !(write->value & chip::configuration::TXEN);
    else if (event.settings() || event.is<trace::event::AdapterLost>())
        m_isOnlyListening = !event.settings();

    // A capture in join mode that still waits for the line has no ID yet, and has not transmitted.
    const bool transmits = recording.transmits() && recording.adapter && !m_isOnlyListening;
    const bool missesItself = event.is<trace::event::Line>() && isSilent && transmits;
    if (!isOpen && (missesItself || (left && left->cause == "no-receive-activity"))) {
        open(AdapterSpell::Cause::Transceiver, moment);
        m_spells.back().lostTheLine = m_spells.back().stillLost = true;
    } else if (isOpen && event.is<trace::event::Line>() && !isSilent) {
        m_spells.back().last = moment.time;
        close();
    }
}

// Null when the sign is the network's.
AdapterSpell* AdapterTrouble::spellFor(Moment moment, bool isOfLine, const CaptureFacts& recording)
{
    if (!hidesLine() && !(m_edit && (m_wasQuiet || isOfLine)))
        return nullptr;
    if (!m_isOpen) {
        open(AdapterSpell::Cause::Edit, *m_edit);
        m_spells.back().edit = m_editText;
    }
    if (m_edit && isEdited() && recording.transmits())
        m_until = std::max(m_until, moment.time + m_reach);
    return &m_spells.back();
}

void AdapterTrouble::open(AdapterSpell::Cause cause, Moment moment)
{
    m_spells.push_back({cause, moment, moment.time});
    if (m_spells.size() > maxAdapterSpells)
        m_spells.pop_front();
    m_isOpen = true;
}

void AdapterTrouble::close()
{
    if (std::exchange(m_isOpen, false))
        m_spells.back().stillLost = false;
}

bool AdapterTrouble::isEdited() const
{
    return std::ranges::any_of(m_changes,
                               [](const auto& each) { return each.second.before != each.second.now; });
}

} // namespace arcscope::analysis
