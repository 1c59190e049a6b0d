// The stretches in which trouble came from our own adapter, so that the network is not blamed for it.
//
// An edit of the adapter's line settings explains what goes wrong right after it, on a network that worked
// until then. A chip that transmits and hears nothing at all has a faulty transmitter or receiver, because a
// healthy one hears itself (COM20022I datasheet, 6.10.2).
#pragma once

#include "core/analysis/common/sightings.h"
#include "core/analysis/facts/capture_facts.h"

#include <deque>
#include <map>

namespace arcscope::analysis {

struct AdapterSpell {
    enum class Cause : std::uint8_t { Edit, Transceiver };

    Cause cause;
    Moment from;
    Timestamp last;                     // of its signs
    bool lostTheLine = false;           // the adapter could read no token
    bool stillLost = false;             // at the last record
    std::uint64_t reconfigurations = 0; // of the network
    std::uint64_t departures = 0;
    QString edit; // its first write, in words
};

class AdapterTrouble {
public:
    // Takes every event, after the CaptureFacts have. Gives whether it shows trouble that is the adapter's,
    // and so says nothing of the network.
    bool explains(Moment moment, const trace::Event& event, const CaptureFacts& recording);

    // Whether what the adapter last said of the line comes from its own trouble.
    bool hidesLine() const { return m_isOpen && m_spells.back().stillLost; }

    const std::deque<AdapterSpell>& spells() const { return m_spells; } // the latest

private:
    // A register's line settings, as they were when the network last worked, and now.
    struct Change {
        std::uint8_t before = 0;
        std::uint8_t now = 0;
    };

    void addWrite(Moment moment, const trace::event::RegisterWrite& write, const CaptureFacts& recording);
    void watchTransceiver(Moment moment, const trace::Event& event, const CaptureFacts& recording);
    AdapterSpell* spellFor(Moment moment, bool isOfLine, const CaptureFacts& recording);
    void open(AdapterSpell::Cause cause, Moment moment);
    void close();
    bool isEdited() const;

    std::optional<trace::event::LineState> m_line;
    Timestamp m_lineSince;
    bool m_isOnlyListening = false; // while it starts again or checks an edit, whatever its mode
    Timestamp m_lastSign;           // of trouble that is the network's
    std::optional<Moment> m_edit;   // the first write of the edit that is under suspicion
    QString m_editText;
    bool m_wasQuiet = false; // before that edit. Otherwise it explains only the loss of the line
    std::map<QString, Change> m_changes;
    Duration m_reach{}; // how long after a write or a sign the next sign still belongs to it
    Timestamp m_until;
    bool m_isOpen = false; // the last spell
    std::deque<AdapterSpell> m_spells;
};

} // namespace arcscope::analysis
