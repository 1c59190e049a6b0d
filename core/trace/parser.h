// Takes a trace apart in memory, a header, block or record at a time. It does no reading of its own,
// and it is a value: a copy can look ahead, and a bookmark starts one in the middle of a file.
#pragma once

#include "core/base/error.h"
#include "core/trace/link_type.h"
#include "core/trace/record.h"

#include <QtEndian>

#include <memory>
#include <optional>
#include <string>

namespace arcscope::trace {

struct Interface {
    LinkType linkType{};
    std::uint32_t snapLength = 0;
    std::uint8_t resolution = 6; // as pcapng's if_tsresol
    std::int64_t offsetSeconds = 0;
    std::uint8_t checkSequenceLength = 0; // bytes at the end of each packet, which are not data
    std::optional<Layout> layout;         // of an ARCNET interface, once it has been settled

    bool isArcnet() const { return linkType == LinkType::Arcnet || linkType == LinkType::ArcnetLinux; }
};

// All that the headers so far say about the records that follow. A pcap is one section.
struct Section {
    bool pcapng = false;
    bool bigEndian = false;
    bool ours = false;                 // Arcscope wrote it, so its link type can be believed
    std::uint8_t recordHeaderSize = 0; // of a pcap, where it depends on the dialect
    std::vector<Interface> interfaces;

    template <class Integer>
    Integer load(ByteView bytes, std::size_t at) const
    {
        return bigEndian ? qFromBigEndian<Integer>(&bytes[at]) : qFromLittleEndian<Integer>(&bytes[at]);
    }
};

struct Bookmark {
    std::uint64_t offset = 0;
    std::size_t size = 0;
    RecordNumber number = 0;
    Timestamp time;
    std::shared_ptr<const Section> section;
};

// Thrown at bytes that make no sense. The message is a clause that says why.
class Damage : public Error {
public:
    explicit Damage(const QString& clause)
        : Error(Kind::Input, clause)
    {
    }
};

// Thrown at a format that is later than ours. The message names it.
class NewerFormat : public Damage {
public:
    using Damage::Damage;
};

struct Step {
    enum class Kind {
        NeedMore, // `size` bytes are needed to go on
        Header,   // the section has changed
        Other,    // nothing for us
        Drops,    // see droppedInAll()
        Foreign,  // a record of another link type
        Record,
    };

    Kind kind;
    std::size_t size;
};

class Parser {
public:
    Parser() = default;

    // The first step will be the bookmark's record.
    explicit Parser(const Bookmark& bookmark);

    // Whether these first bytes of a file, however few, could open a pcap or a pcapng.
    static bool recognises(ByteView start);

    // Takes one step from the front of the bytes, to which record() then refers. Throws Damage.
    Step parse(ByteView bytes);

    const Record& record() const { return m_record; }
    const std::shared_ptr<const Section>& section() const { return m_section; }

    // That of the last record, ours or foreign.
    std::size_t interfaceIndex() const { return m_interface; }
    const Interface& recordInterface() const { return m_section->interfaces[m_interface]; }

    // After Step::Kind::Drops: how many packets that interface has dropped since its capture began.
    std::uint64_t droppedInAll() const { return m_droppedInAll; }

    // Gives the last record its place in time. See time_order.h.
    void setTimeShift(Duration shift) { m_record.timeShift = shift; }

    // Gives the last record this number, from which the next ones count on.
    void renumber(RecordNumber number) { m_record.number = number; }

    // Fixes the layout of the last record, and of all that follow it on its interface.
    void settle(Layout layout);

    // After a pcap's header: reads the rest with record headers of this size. See pcap_dialect.h.
    void settleRecordHeader(std::uint8_t size);

private:
    // In pcap.cpp
    Step parsePcapHeader(ByteView bytes);
    Step parsePcapRecord(ByteView bytes);

    // In pcapng.cpp
    Step parseBlock(ByteView bytes);
    void takeInterface(ByteView body);
    Step::Kind takePacket(std::size_t index, ByteView body);
    Step::Kind takeSimplePacket(ByteView body);
    Step::Kind takeObsoletePacket(ByteView body);
    Step::Kind takeStatistics(ByteView body);
    void takeComment(ByteView value);
    const Interface& selectInterface(std::size_t index);

    Step::Kind classify(std::size_t ownCheckSequence = 0); // which goes before the interface's
    void dropCheckSequence(std::size_t length);

    std::shared_ptr<const Section> m_section;
    Record m_record;
    std::size_t m_interface = 0;
    std::uint64_t m_droppedInAll = 0;
    std::string m_comments; // joined, when a record has several
};

} // namespace arcscope::trace
