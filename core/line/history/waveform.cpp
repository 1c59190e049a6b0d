#include "core/line/history/waveform.h"

#include "core/base/tr.h"
#include "core/line/bits.h"
#include "core/line/frame_decoder.h"
#include "core/line/records/snippet.h"

namespace arcscope::line {

namespace {

using Kind = FieldMark::Kind;

constexpr std::size_t maxMarkedBits = 100'000;

// Where the pulses begin, without those that are too narrow to count.
std::vector<Tick> leadsIn(const Waveform& waveform, const Coding& coding)
{
    if (coding.pulses == Coding::Pulses::Toggles)
        return waveform.edges;
    const double narrowest = 0.4 * coding.width * double(bitTime(coding.rate).count());
    std::vector<Tick> leads;
    const std::vector<Tick>& edges = waveform.edges;
    const bool beginsInPulse = waveform.level == (coding.pulses == Coding::Pulses::High);
    for (std::size_t i = beginsInPulse ? 1 : 0; i < edges.size(); i += 2) {
        if (i + 1 == edges.size() || double(edges[i + 1] - edges[i]) >= narrowest)
            leads.push_back(edges[i]);
    }
    return leads;
}

// The cells of one frame, and their meaning.
class FrameMarker {
public:
    // The cells follow the pulses a little, as the sender's clock is not the analyzer's.
    FrameMarker(const Frame& frame, std::span<const Tick> leads, Timestamp origin, Duration cell)
        : m_frame(frame)
    {
        const auto size = double(cell.count());
        const auto timeOf = [origin](double at) { return laterBy(origin, Duration(std::llround(at))); };
        auto at = double(frame.start.count());
        auto lead = std::ranges::lower_bound(leads, Tick(at - size / 2));
        while (at + size / 2 < double(frame.end.count()) && m_bits.size() < 3 * std::size_t(burstCells)) {
            const bool isSet = lead != leads.end() && double(*lead) < at + size / 2;
            const double next = at + size + (isSet ? (double(*lead) - at) / 12 : 0);
            m_bits.push_back({timeOf(at), timeOf(next), isSet});
            lead = std::lower_bound(lead, leads.end(), Tick(std::ceil(next - size / 2)));
            at = next;
        }
    }

    void addTo(WaveMarks& marks)
    {
        if (m_bits.empty())
            return;
        const int all = int(m_bits.size());
        if (m_frame.kind == FrameKind::Burst) {
            add(0, all, Kind::Framing, {Tr::tr("Burst: eight 1s and a 0, 765 times"), Tr::tr("Burst")});
        } else if (m_frame.kind == FrameKind::Noise) {
            const bool isCut = m_frame.cut == Cut::ByRecording;
            add(0, all, Kind::Unreadable, {isCut ? Tr::tr("Part of a frame") : Tr::tr("Noise"), "?"}, !isCut);
        } else {
            m_missing = !m_frame.isIntact() && intactLeadIns(1) > intactLeadIns(0) ? 1 : 0;
            addCharacters();
        }
        marks.bits.insert(marks.bits.end(), m_bits.begin(), m_bits.end());
        marks.fields.insert(marks.fields.end(), m_fields.begin(), m_fields.end());
    }

private:
    // Cells that are not there count as 0.
    unsigned bitsAt(int first, int count) const
    {
        unsigned bits = 0;
        for (int i = 0; i < count; ++i)
            bits |= first + i >= 0 && first + i < std::ssize(m_bits) && m_bits[first + i].value ? 1U << i : 0;
        return bits;
    }

    int cellOf(std::size_t character) const { return cellsOf(character) - m_missing; }
    unsigned byteAt(std::size_t character) const { return bitsAt(cellOf(character) + leadInCells, 8); }

    int intactLeadIns(int missing) const
    {
        int intact = 0;
        for (std::size_t character = 0; character < 8; ++character)
            intact += bitsAt(cellsOf(character) - missing, leadInCells) == leadIn ? 1 : 0;
        return intact;
    }

    void add(int first, int count, Kind kind, QStringList labels, bool isWrong = false)
    {
        const int last = std::min(first + count, int(m_bits.size())) - 1;
        if (last >= first)
            m_fields.push_back({m_bits[first].start, m_bits[last].end, kind, std::move(labels), isWrong});
    }

    void addCharacters()
    {
        add(0, cellOf(0), Kind::Framing, {Tr::tr("Alert", "the six 1s that open a frame")},
            bitsAt(-m_missing, alertCells) != (1U << alertCells) - 1);
        const int all = int(m_bits.size());
        for (std::size_t character = 0; cellOf(character) < all; ++character) {
            const int first = cellOf(character);
            const unsigned bits = bitsAt(first, leadInCells);
            if (m_frame.cut == Cut::ByRecording && first + characterCells > all)
                return;
            if (!addByte(character, bits))
                return add(first, all - first, Kind::Unreadable, {Tr::tr("Beyond the frame's end"), "?"},
                           true);
        }
    }

    // False when the frame should have no such character.
    bool addByte(std::size_t character, unsigned leadInBits)
    {
        const unsigned value = byteAt(character);
        const QString hex = QString("%1").arg(value, 2, 16, QChar('0')).toUpper();
        const QString number = QString::number(value);
        const auto mark = [&](Kind kind, QStringList labels, bool isWrong = false) {
            const QString bits =
                QString("%1 %2 %3").arg(leadInBits & 1).arg(leadInBits >> 1 & 1).arg(leadInBits >> 2);
            add(cellOf(character), leadInCells, Kind::Framing,
                {Tr::tr("Lead-in %1").arg(bits), bits, QString(bits).remove(' ')}, leadInBits != leadIn);
            add(cellOf(character) + leadInCells, 8, kind, std::move(labels), isWrong);
            return true;
        };
        const auto kind = std::size_t(m_frame.kind);
        const bool isPacket = m_frame.kind == FrameKind::Packet;
        const std::size_t destination = isPacket ? 2 : 1;
        if (character == 0) {
            const QString name = std::array{"EOT", "ENQ", "ACK", "NAK", "SOH"}[kind];
            return mark(Kind::Type, {name + ' ' + hex, name, hex}, value != firstCharacters[kind]);
        }
        if (isReply(m_frame.kind))
            return false;
        if (character < destination)
            return mark(Kind::Address, {"SID " + number, number});
        if (character <= destination + 1)
            return mark(Kind::Address, {"DID " + number, number},
                        byteAt(destination) != byteAt(destination + 1));
        if (!isPacket)
            return false;

        const bool isLong = byteAt(4) == 0;
        const std::size_t header = isLong ? 6 : 5;
        const std::size_t length = isLong ? 512 - byteAt(5) : 256 - byteAt(4);
        if (character < header) {
            const QString size =
                character + 1 == header ? Tr::tr("%Ln byte(s)", nullptr, int(length)) : Tr::tr("long packet");
            return mark(Kind::Count, {QString("COUNT %1: %2").arg(hex, size), "COUNT " + hex, hex});
        }
        if (character < header + length)
            return mark(Kind::Data, {Tr::tr("Data byte %1: %2").arg(character - header).arg(hex), hex});
        return character < header + length + crcSize
            && mark(Kind::Crc, {"CRC " + hex, hex}, m_frame.status == FrameStatus::BadCrc);
    }

    const Frame& m_frame;
    std::vector<BitMark> m_bits;
    std::vector<FieldMark> m_fields;
    int m_missing = 0; // cells of the alert that had no pulse, so that the frame seems to begin later
};

} // namespace

std::optional<Waveform> waveformIn(const trace::event::Samples& samples, Timestamp time)
{
    std::optional<Snippet> snippet = unpack(samples);
    if (!snippet)
        return std::nullopt;
    const SampleInfo clock{.ticksPerSecond = double(samples.rate)};
    for (Tick& edge : snippet->edges)
        edge = clock.timeOf(edge).count();
    return Waveform{laterBy(time, -std::max(samples.since, 0ns)), clock.timeOf(snippet->end), snippet->level,
                    std::move(snippet->edges)};
}

void markWaveform(const Waveform& waveform, const Coding& coding, std::optional<CrcVariant> crc,
                  Timestamp from, Timestamp to, WaveMarks& marks)
{
    const std::vector<Tick> leads = leadsIn(waveform, coding);
    const CrcLearner learner(crc);
    FrameDecoder decoder(coding, 1e9, learner, 0, [&](const Frame& frame) {
        if (laterBy(waveform.start, frame.end) >= from && laterBy(waveform.start, frame.start) <= to
            && marks.bits.size() < maxMarkedBits)
            FrameMarker(frame, leads, waveform.start, bitTime(coding.rate)).addTo(marks);
    });
    decoder.add({waveform.level, waveform.edges}, waveform.length.count());
    decoder.finish();
}

} // namespace arcscope::line
