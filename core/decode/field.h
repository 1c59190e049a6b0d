// Every field that decoding can give, and what is known about each. Names are Wireshark's where it has one.
#pragma once

#include "core/decode/names.h"

#include <QString>

#include <bitset>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace arcscope::decode {

// Grouped by protocol. Each group opens with the field that stands for the protocol itself, and comes
// before every protocol that it can carry: decoding stops once it is past the last wanted field.
// clang-format off
enum class Field : std::uint16_t {
    Frame, FrameNumber, FrameTime, FrameTimeEpoch, FrameTimeRelative, FrameTimeDelta, FrameTimeDeltaShown, FrameTimeOrdered,
    FrameLength, FrameCapturedLength, FrameDropCount, FrameComment,

    Event, EventLevel, EventKind, EventNode, EventText,

    Line, LineFrame, LineStatus, LineSender, LineDestination, LineOutcome,

    Arcnet, ArcnetSource, ArcnetDestination, ArcnetAddress, ArcnetOffset, ArcnetLength, ArcnetData,
    ArcnetSystemCode, ArcnetExceptionFlag, ArcnetSplitFlag, ArcnetSequence, ArcnetFragment,
    ArcnetFragmentCount, ArcnetReassembledLength, ArcnetPart,

    Ethernet, EthernetDestination, EthernetSource, EthernetAddress, EthernetType, EthernetLength,

    Llc, LlcDestination, LlcSource, LlcControl,

    Arp, ArpHardwareType, ArpProtocolType, ArpHardwareSize, ArpProtocolSize, ArpOpcode, ArpSenderHardware,
    ArpSenderMac, ArpSenderIp, ArpTargetHardware, ArpTargetMac, ArpTargetIp,

    Ip, IpVersion, IpHeaderLength, IpServices, IpLength, IpId, IpDontFragment, IpMoreFragments,
    IpFragmentOffset, IpTimeToLive, IpProtocol, IpChecksum, IpSource, IpDestination, IpAddress,

    Ipv6, Ipv6TrafficClass, Ipv6Flow, Ipv6PayloadLength, Ipv6NextHeader, Ipv6HopLimit, Ipv6Source,
    Ipv6Destination, Ipv6Address,

    Icmp, IcmpType, IcmpCode, IcmpChecksum, IcmpIdentifier, IcmpSequence, IcmpSentTime,

    Icmpv6, Icmpv6Type, Icmpv6Code, Icmpv6Checksum,

    Udp, UdpSourcePort, UdpDestinationPort, UdpPort, UdpLength, UdpChecksum, UdpPayload,

    Tcp, TcpSourcePort, TcpDestinationPort, TcpPort, TcpSequence, TcpAcknowledgement, TcpHeaderLength,
    TcpFlags, TcpWindow, TcpChecksum, TcpLength, TcpPayload,

    Bvlc, BvlcFunction, BvlcForwardedIp, BvlcForwardedPort,

    Npdu, NpduVersion, NpduControl, NpduIsNetworkMessage, NpduExpectsReply,
    NpduReserved1, NpduHasDestination, NpduReserved2, NpduHasSource, NpduPriorityHigh, NpduPriorityLow, NpduDnet, NpduDlen,
    NpduDadrEthernet, NpduDadrNode, NpduDadrOther, NpduSnet, NpduSlen, NpduSadrEthernet, NpduSadrNode,
    NpduSadrOther, NpduHopCount, NpduMessageType, NpduVendor, NpduPerformance, NpduRejectReason,
    NpduPortCount, NpduPortId, NpduPortInfoLength, NpduPortInfo, NpduTerminationTime, NpduNumberStatus,
    SecurityControl, SecurityEncrypted, SecurityKeyRevision, SecurityKeyId, SecuritySourceDevice,
    SecurityMessageId, SecurityTime, SecurityDestinationDevice, SecurityDnet, SecurityDlen, SecurityDadr,
    SecuritySnet, SecuritySlen, SecuritySadr, SecurityMechanism, SecurityUser, SecurityRole,
    SecurityAuthLength, SecurityAuthData, SecurityResponseCode, SecurityOriginalId,

    Apdu, ApduType, ApduFlags, ApduSegmented, ApduMoreSegments, ApduAcceptsSegments, ApduMaxSegments, ApduMaxSize,
    ApduNegative, ApduFromServer, ApduInvokeId, ApduSequenceNumber, ApduWindowSize, ApduConfirmedService,
    ApduUnconfirmedService, ApduRejectReason, ApduAbortReason, ApduSegment,
    ApduRequest, ApduResponseTime, ApduReply, ApduReassembledLength, ApduPartCount, ApduPart, ApduParts,
    // From here to Data, the fields come from the tags that follow the APDU's header.
    ApduObject, ApduObjectType, ApduInstance, ApduProperty, ApduArrayIndex, ApduPriority, ApduVendor,
    ApduErrorClass, ApduErrorCode, ApduLowLimit, ApduHighLimit, ApduProcessId, ApduSubscriberId,
    ApduObjectName, ApduMaxLength, ApduSegmentation, ApduLifetime, ApduEventType, ApduNotifyType,
    ApduFromState, ApduToState,
    ApduPresentBoolean, ApduPresentUnsigned, ApduPresentSigned, ApduPresentReal, ApduPresentDouble,
    ApduPresentEnumerated,
    ApduGroup, ApduValue, ApduContextValue, ApduNull, ApduBoolean, ApduUnsigned, ApduSigned, ApduReal,
    ApduDouble, ApduOctets, ApduText, ApduBits, ApduEnumerated, ApduDate, ApduTime, ApduWeekAndDay,
    // From here to Data, they only repeat a tag for filters.
    ApduValueName, ApduUnits, ApduStatusFlag, ApduReliability, ApduEventState, ApduSystemStatus,
    ApduRestartReason, ApduPresentNull, ApduPresentOctets, ApduPresentText, ApduPresentBits, ApduTagClass,
    ApduApplicationTag, ApduContextTag, ApduExtendedTag, ApduNamedTag, ApduTagLength, ApduCharacterSet,
    ApduCodePage, ApduUnusedBits, ApduBit, ApduWholeBits, ApduIpv4, ApduPort,

    Data, DataBytes, DataLength,

    Message, MessageName, MessageSignal, MessageBadChecksum,

    Padding, Malformed, Damage,
};
// clang-format on

constexpr std::size_t fieldCount = std::size_t(Field::Damage) + 1;

// Whether the field's value is the number of another record.
constexpr bool isLink(Field field)
{
    return field == Field::ArcnetPart || field == Field::ApduRequest || field == Field::ApduReply
        || field == Field::ApduPart;
}

// Whether its value is written as a word wherever it is printed, as the frames command does.
constexpr bool isKeyword(Field field)
{
    return field == Field::LineFrame || field == Field::LineStatus || field == Field::LineOutcome;
}

// What a Value holds, and so how it is compared and printed.
enum class FieldType : std::uint8_t {
    Protocol, // nothing but its range
    Group,    // the same, within a protocol
    Boolean,
    Unsigned,
    Signed,
    Real,         // single precision on the wire; see Value::real()
    Double,       // see Value::real()
    Seconds,      // signed nanoseconds
    CalendarTime, // the same, since 1970
    Ipv4,         // the address as a number
    Ipv6,         // these four are the bytes in Dissection::bytes()
    Mac,
    Bytes,
    Text,       // UTF-8
    BacnetText, // a character set's number, then characters
    BacnetBits, // the count of unused bits, then bits
    BacnetDate, // four bytes as a number
    BacnetTime,
    BacnetWeek,   // month, week and day of the week as a number
    BacnetObject, // type and instance as a number
};

struct FieldInfo {
    Field field;
    std::string_view name; // in filters: "arcnet.src"
    const char* untranslatedLabel;
    FieldType type = FieldType::Unsigned;
    std::uint8_t hexDigits = 0;   // 0 for a number that is printed in decimal
    const Names* names = nullptr; // of an enumeration's values
    bool hidden = false;          // repeats other fields for the sake of filters, so trees leave it out

    QString label() const;
};

// What the place of a value tells about it, where its field is only a datatype.
struct Meaning {
    std::string_view label;       // the protocol's own word for it; may be empty
    const Names* names = nullptr; // of its values, or of its bits
    Field field = Field::Frame;   // another under which filters find it, unless it is this one
    bool inSummary = false;
};

std::span<const FieldInfo> allFields();
const FieldInfo& infoOf(Field field);
std::optional<Field> findField(std::string_view name);

class FieldSet {
public:
    FieldSet() = default;
    FieldSet(std::initializer_list<Field> fields)
        : FieldSet(std::span(fields.begin(), fields.size()))
    {
    }
    explicit FieldSet(std::span<const Field> fields)
    {
        for (const Field field : fields)
            insert(field);
    }

    static FieldSet all()
    {
        FieldSet set;
        set.m_members.set();
        return set;
    }

    void insert(Field field) { m_members[std::size_t(field)] = true; }
    void erase(Field field) { m_members[std::size_t(field)] = false; }
    bool contains(Field field) const { return m_members[std::size_t(field)]; }

    FieldSet& operator|=(const FieldSet& other)
    {
        m_members |= other.m_members;
        return *this;
    }

    bool operator==(const FieldSet&) const = default;

private:
    std::bitset<fieldCount> m_members;
};

} // namespace arcscope::decode
