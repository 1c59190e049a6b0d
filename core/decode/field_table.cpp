#include "core/decode/bacnet_names.h"
#include "core/decode/field.h"
#include "core/decode/protocol_names.h"

namespace arcscope::decode {

namespace {

using Type = FieldType;

// A row to a field reads better than short lines do.
// clang-format off
constexpr FieldInfo fieldTable[] = {
    {Field::Frame, "frame", QT_TRANSLATE_NOOP("Tr", "Frame"), Type::Protocol},
    {Field::FrameNumber, "frame.number", QT_TRANSLATE_NOOP("Tr", "Number")},
    {Field::FrameTimeEpoch, "frame.time_epoch", QT_TRANSLATE_NOOP("Tr", "Time"), Type::Seconds},
    {Field::FrameTimeRelative, "frame.time_relative", QT_TRANSLATE_NOOP("Tr", "Since the first record"), Type::Seconds},
    {Field::FrameTimeDelta, "frame.time_delta", QT_TRANSLATE_NOOP("Tr", "Since the previous record"), Type::Seconds},
    {Field::FrameLength, "frame.len", QT_TRANSLATE_NOOP("Tr", "Length")},
    {Field::FrameCapturedLength, "frame.cap_len", QT_TRANSLATE_NOOP("Tr", "Recorded length")},
    {Field::FrameComment, "frame.comment", QT_TRANSLATE_NOOP("Tr", "Comment"), Type::Text},

    {Field::Event, "event", QT_TRANSLATE_NOOP("Tr", "Event"), Type::Protocol},
    {Field::EventLevel, "event.level", QT_TRANSLATE_NOOP("Tr", "Level"), Type::Unsigned, 0, &levelNames},
    {Field::EventKind, "event.kind", QT_TRANSLATE_NOOP("Tr", "Kind"), Type::Text},
    {Field::EventNode, "event.node", QT_TRANSLATE_NOOP("Tr", "Node")},
    {Field::EventText, "event.text", QT_TRANSLATE_NOOP("Tr", "Text"), Type::Text},

    {Field::Arcnet, "arcnet", QT_TRANSLATE_NOOP("Tr", "ARCNET"), Type::Protocol},
    {Field::ArcnetSource, "arcnet.src", QT_TRANSLATE_NOOP("Tr", "Source"), Type::Unsigned, 2},
    {Field::ArcnetDestination, "arcnet.dst", QT_TRANSLATE_NOOP("Tr", "Destination"), Type::Unsigned, 2},
    {Field::ArcnetAddress, "arcnet.addr", QT_TRANSLATE_NOOP("Tr", "Source or destination"), Type::Unsigned, 2, nullptr, true},
    {Field::ArcnetOffset, "arcnet.offset", QT_TRANSLATE_NOOP("Tr", "Buffer offset"), Type::Bytes},
    {Field::ArcnetLength, "arcnet.len", QT_TRANSLATE_NOOP("Tr", "Data length")},
    {Field::ArcnetData, "arcnet.data", QT_TRANSLATE_NOOP("Tr", "Data"), Type::Bytes, 0, nullptr, true},
    {Field::ArcnetSystemCode, "arcnet.protID", QT_TRANSLATE_NOOP("Tr", "System code"), Type::Unsigned, 2, &systemCodeNames},
    {Field::ArcnetExceptionFlag, "arcnet.exception_flag", QT_TRANSLATE_NOOP("Tr", "Exception flag"), Type::Unsigned, 2},
    {Field::ArcnetSplitFlag, "arcnet.split_flag", QT_TRANSLATE_NOOP("Tr", "Split flag")},
    {Field::ArcnetSequence, "arcnet.sequence", QT_TRANSLATE_NOOP("Tr", "Sequence")},
    {Field::ArcnetFragment, "arcnet.fragment", QT_TRANSLATE_NOOP("Tr", "Fragment")},
    {Field::ArcnetFragmentCount, "arcnet.fragment_count", QT_TRANSLATE_NOOP("Tr", "Fragments in all")},
    {Field::ArcnetReassembledLength, "arcnet.reassembled.length", QT_TRANSLATE_NOOP("Tr", "Reassembled length")},
    {Field::ArcnetPart, "arcnet.reassembled.from", QT_TRANSLATE_NOOP("Tr", "Fragment in packet")},

    {Field::Ethernet, "eth", QT_TRANSLATE_NOOP("Tr", "Ethernet"), Type::Protocol},
    {Field::EthernetDestination, "eth.dst", QT_TRANSLATE_NOOP("Tr", "Destination"), Type::Mac},
    {Field::EthernetSource, "eth.src", QT_TRANSLATE_NOOP("Tr", "Source"), Type::Mac},
    {Field::EthernetAddress, "eth.addr", QT_TRANSLATE_NOOP("Tr", "Source or destination"), Type::Mac, 0, nullptr, true},
    {Field::EthernetType, "eth.type", QT_TRANSLATE_NOOP("Tr", "Type"), Type::Unsigned, 4, &etherTypeNames},
    {Field::EthernetLength, "eth.len", QT_TRANSLATE_NOOP("Tr", "Length")},

    {Field::Llc, "llc", QT_TRANSLATE_NOOP("Tr", "Logical link control"), Type::Protocol},
    {Field::LlcDestination, "llc.dsap", QT_TRANSLATE_NOOP("Tr", "Destination service"), Type::Unsigned, 2},
    {Field::LlcSource, "llc.ssap", QT_TRANSLATE_NOOP("Tr", "Source service"), Type::Unsigned, 2},
    {Field::LlcControl, "llc.control", QT_TRANSLATE_NOOP("Tr", "Control"), Type::Unsigned, 4},

    {Field::Arp, "arp", QT_TRANSLATE_NOOP("Tr", "ARP"), Type::Protocol},
    {Field::ArpHardwareType, "arp.hw.type", QT_TRANSLATE_NOOP("Tr", "Hardware type"), Type::Unsigned, 0, &hardwareNames},
    {Field::ArpProtocolType, "arp.proto.type", QT_TRANSLATE_NOOP("Tr", "Protocol type"), Type::Unsigned, 4, &etherTypeNames},
    {Field::ArpHardwareSize, "arp.hw.size", QT_TRANSLATE_NOOP("Tr", "Hardware address size")},
    {Field::ArpProtocolSize, "arp.proto.size", QT_TRANSLATE_NOOP("Tr", "Protocol address size")},
    {Field::ArpOpcode, "arp.opcode", QT_TRANSLATE_NOOP("Tr", "Operation"), Type::Unsigned, 0, &arpOpcodeNames},
    {Field::ArpSenderHardware, "arp.src.hw", QT_TRANSLATE_NOOP("Tr", "Sender's hardware address"), Type::Bytes},
    {Field::ArpSenderMac, "arp.src.hw_mac", QT_TRANSLATE_NOOP("Tr", "Sender's MAC address"), Type::Mac},
    {Field::ArpSenderIp, "arp.src.proto_ipv4", QT_TRANSLATE_NOOP("Tr", "Sender's IP address"), Type::Ipv4},
    {Field::ArpTargetHardware, "arp.dst.hw", QT_TRANSLATE_NOOP("Tr", "Target's hardware address"), Type::Bytes},
    {Field::ArpTargetMac, "arp.dst.hw_mac", QT_TRANSLATE_NOOP("Tr", "Target's MAC address"), Type::Mac},
    {Field::ArpTargetIp, "arp.dst.proto_ipv4", QT_TRANSLATE_NOOP("Tr", "Target's IP address"), Type::Ipv4},

    {Field::Ip, "ip", QT_TRANSLATE_NOOP("Tr", "IPv4"), Type::Protocol},
    {Field::IpVersion, "ip.version", QT_TRANSLATE_NOOP("Tr", "Version")},
    {Field::IpHeaderLength, "ip.hdr_len", QT_TRANSLATE_NOOP("Tr", "Header length")},
    {Field::IpServices, "ip.dsfield", QT_TRANSLATE_NOOP("Tr", "Differentiated services"), Type::Unsigned, 2},
    {Field::IpLength, "ip.len", QT_TRANSLATE_NOOP("Tr", "Total length")},
    {Field::IpId, "ip.id", QT_TRANSLATE_NOOP("Tr", "Identification"), Type::Unsigned, 4},
    {Field::IpDontFragment, "ip.flags.df", QT_TRANSLATE_NOOP("Tr", "Do not fragment"), Type::Boolean},
    {Field::IpMoreFragments, "ip.flags.mf", QT_TRANSLATE_NOOP("Tr", "More fragments"), Type::Boolean},
    {Field::IpFragmentOffset, "ip.frag_offset", QT_TRANSLATE_NOOP("Tr", "Fragment offset")},
    {Field::IpTimeToLive, "ip.ttl", QT_TRANSLATE_NOOP("Tr", "Time to live")},
    {Field::IpProtocol, "ip.proto", QT_TRANSLATE_NOOP("Tr", "Protocol"), Type::Unsigned, 0, &ipProtocolNames},
    {Field::IpChecksum, "ip.checksum", QT_TRANSLATE_NOOP("Tr", "Header checksum"), Type::Unsigned, 4},
    {Field::IpSource, "ip.src", QT_TRANSLATE_NOOP("Tr", "Source"), Type::Ipv4},
    {Field::IpDestination, "ip.dst", QT_TRANSLATE_NOOP("Tr", "Destination"), Type::Ipv4},
    {Field::IpAddress, "ip.addr", QT_TRANSLATE_NOOP("Tr", "Source or destination"), Type::Ipv4, 0, nullptr, true},

    {Field::Ipv6, "ipv6", QT_TRANSLATE_NOOP("Tr", "IPv6"), Type::Protocol},
    {Field::Ipv6TrafficClass, "ipv6.tclass", QT_TRANSLATE_NOOP("Tr", "Traffic class"), Type::Unsigned, 8},
    {Field::Ipv6Flow, "ipv6.flow", QT_TRANSLATE_NOOP("Tr", "Flow label"), Type::Unsigned, 6},
    {Field::Ipv6PayloadLength, "ipv6.plen", QT_TRANSLATE_NOOP("Tr", "Payload length")},
    {Field::Ipv6NextHeader, "ipv6.nxt", QT_TRANSLATE_NOOP("Tr", "Next header"), Type::Unsigned, 0, &ipProtocolNames},
    {Field::Ipv6HopLimit, "ipv6.hlim", QT_TRANSLATE_NOOP("Tr", "Hop limit")},
    {Field::Ipv6Source, "ipv6.src", QT_TRANSLATE_NOOP("Tr", "Source"), Type::Ipv6},
    {Field::Ipv6Destination, "ipv6.dst", QT_TRANSLATE_NOOP("Tr", "Destination"), Type::Ipv6},
    {Field::Ipv6Address, "ipv6.addr", QT_TRANSLATE_NOOP("Tr", "Source or destination"), Type::Ipv6, 0, nullptr, true},

    {Field::Icmp, "icmp", QT_TRANSLATE_NOOP("Tr", "ICMP"), Type::Protocol},
    {Field::IcmpType, "icmp.type", QT_TRANSLATE_NOOP("Tr", "Type"), Type::Unsigned, 0, &icmpTypeNames},
    {Field::IcmpCode, "icmp.code", QT_TRANSLATE_NOOP("Tr", "Code")},
    {Field::IcmpChecksum, "icmp.checksum", QT_TRANSLATE_NOOP("Tr", "Checksum"), Type::Unsigned, 4},
    {Field::IcmpIdentifier, "icmp.ident", QT_TRANSLATE_NOOP("Tr", "Identifier")},
    {Field::IcmpSequence, "icmp.seq", QT_TRANSLATE_NOOP("Tr", "Sequence")},
    {Field::IcmpSentTime, "icmp.sent_time", QT_TRANSLATE_NOOP("Tr", "Sender's time"), Type::Seconds},

    {Field::Icmpv6, "icmpv6", QT_TRANSLATE_NOOP("Tr", "ICMPv6"), Type::Protocol},
    {Field::Icmpv6Type, "icmpv6.type", QT_TRANSLATE_NOOP("Tr", "Type"), Type::Unsigned, 0, &icmpv6TypeNames},
    {Field::Icmpv6Code, "icmpv6.code", QT_TRANSLATE_NOOP("Tr", "Code")},
    {Field::Icmpv6Checksum, "icmpv6.checksum", QT_TRANSLATE_NOOP("Tr", "Checksum"), Type::Unsigned, 4},

    {Field::Udp, "udp", QT_TRANSLATE_NOOP("Tr", "UDP"), Type::Protocol},
    {Field::UdpSourcePort, "udp.srcport", QT_TRANSLATE_NOOP("Tr", "Source port")},
    {Field::UdpDestinationPort, "udp.dstport", QT_TRANSLATE_NOOP("Tr", "Destination port")},
    {Field::UdpPort, "udp.port", QT_TRANSLATE_NOOP("Tr", "Source or destination port"), Type::Unsigned, 0, nullptr, true},
    {Field::UdpLength, "udp.length", QT_TRANSLATE_NOOP("Tr", "Length")},
    {Field::UdpChecksum, "udp.checksum", QT_TRANSLATE_NOOP("Tr", "Checksum"), Type::Unsigned, 4},
    {Field::UdpPayload, "udp.payload", QT_TRANSLATE_NOOP("Tr", "Payload"), Type::Bytes},

    {Field::Tcp, "tcp", QT_TRANSLATE_NOOP("Tr", "TCP"), Type::Protocol},
    {Field::TcpSourcePort, "tcp.srcport", QT_TRANSLATE_NOOP("Tr", "Source port")},
    {Field::TcpDestinationPort, "tcp.dstport", QT_TRANSLATE_NOOP("Tr", "Destination port")},
    {Field::TcpPort, "tcp.port", QT_TRANSLATE_NOOP("Tr", "Source or destination port"), Type::Unsigned, 0, nullptr, true},
    {Field::TcpSequence, "tcp.seq_raw", QT_TRANSLATE_NOOP("Tr", "Sequence number")},
    {Field::TcpAcknowledgement, "tcp.ack_raw", QT_TRANSLATE_NOOP("Tr", "Acknowledgement number")},
    {Field::TcpHeaderLength, "tcp.hdr_len", QT_TRANSLATE_NOOP("Tr", "Header length")},
    {Field::TcpFlags, "tcp.flags", QT_TRANSLATE_NOOP("Tr", "Flags"), Type::Unsigned, 4},
    {Field::TcpWindow, "tcp.window_size_value", QT_TRANSLATE_NOOP("Tr", "Window")},
    {Field::TcpChecksum, "tcp.checksum", QT_TRANSLATE_NOOP("Tr", "Checksum"), Type::Unsigned, 4},
    {Field::TcpLength, "tcp.len", QT_TRANSLATE_NOOP("Tr", "Payload length")},
    {Field::TcpPayload, "tcp.payload", QT_TRANSLATE_NOOP("Tr", "Payload"), Type::Bytes},

    {Field::Bvlc, "bvlc", QT_TRANSLATE_NOOP("Tr", "BACnet/IP"), Type::Protocol},
    {Field::BvlcFunction, "bvlc.function", QT_TRANSLATE_NOOP("Tr", "Function"), Type::Unsigned, 2, &bvlcFunctionNames},
    {Field::BvlcForwardedIp, "bvlc.fwd_ip", QT_TRANSLATE_NOOP("Tr", "Original sender"), Type::Ipv4},
    {Field::BvlcForwardedPort, "bvlc.fwd_port", QT_TRANSLATE_NOOP("Tr", "Original port")},

    {Field::Npdu, "bacnet", QT_TRANSLATE_NOOP("Tr", "BACnet network layer"), Type::Protocol},
    {Field::NpduVersion, "bacnet.version", QT_TRANSLATE_NOOP("Tr", "Version")},
    {Field::NpduControl, "bacnet.control", QT_TRANSLATE_NOOP("Tr", "Control"), Type::Unsigned, 2},
    {Field::NpduIsNetworkMessage, "bacnet.control_net", QT_TRANSLATE_NOOP("Tr", "Network message"), Type::Boolean},
    {Field::NpduExpectsReply, "bacnet.control_expect", QT_TRANSLATE_NOOP("Tr", "Expects a reply"), Type::Boolean},
    {Field::NpduDnet, "bacnet.dnet", QT_TRANSLATE_NOOP("Tr", "Destination network")},
    {Field::NpduDlen, "bacnet.dlen", QT_TRANSLATE_NOOP("Tr", "Destination address length")},
    {Field::NpduDadrEthernet, "bacnet.dadr_eth", QT_TRANSLATE_NOOP("Tr", "Destination address"), Type::Mac},
    {Field::NpduDadrNode, "bacnet.dadr_mstp", QT_TRANSLATE_NOOP("Tr", "Destination address")},
    {Field::NpduDadrOther, "bacnet.dadr_tmp", QT_TRANSLATE_NOOP("Tr", "Destination address"), Type::Bytes},
    {Field::NpduSnet, "bacnet.snet", QT_TRANSLATE_NOOP("Tr", "Source network")},
    {Field::NpduSlen, "bacnet.slen", QT_TRANSLATE_NOOP("Tr", "Source address length")},
    {Field::NpduSadrEthernet, "bacnet.sadr_eth", QT_TRANSLATE_NOOP("Tr", "Source address"), Type::Mac},
    {Field::NpduSadrNode, "bacnet.sadr_mstp", QT_TRANSLATE_NOOP("Tr", "Source address")},
    {Field::NpduSadrOther, "bacnet.sadr_tmp", QT_TRANSLATE_NOOP("Tr", "Source address"), Type::Bytes},
    {Field::NpduHopCount, "bacnet.hopc", QT_TRANSLATE_NOOP("Tr", "Hop count")},
    {Field::NpduMessageType, "bacnet.mesgtyp", QT_TRANSLATE_NOOP("Tr", "Message type"), Type::Unsigned, 2, &bacnet::networkMessageNames},
    {Field::NpduVendor, "bacnet.vendor", QT_TRANSLATE_NOOP("Tr", "Vendor")},
    {Field::NpduPerformance, "bacnet.perf", QT_TRANSLATE_NOOP("Tr", "Performance index")},
    {Field::NpduRejectReason, "bacnet.rejectreason", QT_TRANSLATE_NOOP("Tr", "Reason"), Type::Unsigned, 0, &bacnet::networkRejectReasonNames},
    {Field::NpduPortCount, "bacnet.rportnum", QT_TRANSLATE_NOOP("Tr", "Number of ports")},
    {Field::NpduPortId, "bacnet.portid", QT_TRANSLATE_NOOP("Tr", "Port"), Type::Unsigned, 2},
    {Field::NpduPortInfoLength, "bacnet.pinfolen", QT_TRANSLATE_NOOP("Tr", "Port information length")},
    {Field::NpduPortInfo, "bacnet.pinfo", QT_TRANSLATE_NOOP("Tr", "Port information"), Type::Bytes},
    {Field::NpduTerminationTime, "bacnet.term_time_value", QT_TRANSLATE_NOOP("Tr", "Termination time")},
    {Field::NpduNumberStatus, "bacnet.netno_status", QT_TRANSLATE_NOOP("Tr", "Number is configured")},
    {Field::SecurityControl, "bacnet.wrappercontrol", QT_TRANSLATE_NOOP("Tr", "Control"), Type::Unsigned, 2},
    {Field::SecurityEncrypted, "bacnet.wrappercontrol_msg_is_crypted", QT_TRANSLATE_NOOP("Tr", "Encrypted"), Type::Boolean},
    {Field::SecurityKeyRevision, "bacnet.wrapper_key_revision", QT_TRANSLATE_NOOP("Tr", "Key revision")},
    {Field::SecurityKeyId, "bacnet.wrapper_key_identifier", QT_TRANSLATE_NOOP("Tr", "Key identifier")},
    {Field::SecuritySourceDevice, "bacnet.wrapper_src_device_instance", QT_TRANSLATE_NOOP("Tr", "Source device")},
    {Field::SecurityMessageId, "bacnet.wrapper_msg_id", QT_TRANSLATE_NOOP("Tr", "Message ID")},
    {Field::SecurityTime, "bacnet.wrapper_time", QT_TRANSLATE_NOOP("Tr", "Sender's time"), Type::Seconds},
    {Field::SecurityDestinationDevice, "bacnet.wrapper_dst_device_instance", QT_TRANSLATE_NOOP("Tr", "Destination device")},
    {Field::SecurityDnet, "bacnet.wrapper_dnet", QT_TRANSLATE_NOOP("Tr", "Destination network")},
    {Field::SecurityDlen, "bacnet.wrapper_dlen", QT_TRANSLATE_NOOP("Tr", "Destination address length")},
    {Field::SecurityDadr, "bacnet.wrapper_dadr", QT_TRANSLATE_NOOP("Tr", "Destination address"), Type::Bytes},
    {Field::SecuritySnet, "bacnet.wrapper_snet", QT_TRANSLATE_NOOP("Tr", "Source network")},
    {Field::SecuritySlen, "bacnet.wrapper_slen", QT_TRANSLATE_NOOP("Tr", "Source address length")},
    {Field::SecuritySadr, "bacnet.wrapper_sadr", QT_TRANSLATE_NOOP("Tr", "Source address"), Type::Bytes},
    {Field::SecurityMechanism, "bacnet.wrapper_auth_mech", QT_TRANSLATE_NOOP("Tr", "Authentication mechanism")},
    {Field::SecurityUser, "bacnet.wrapper_auth_usr_id", QT_TRANSLATE_NOOP("Tr", "User ID")},
    {Field::SecurityRole, "bacnet.wrapper_auth_usr_role", QT_TRANSLATE_NOOP("Tr", "User role")},
    {Field::SecurityAuthLength, "bacnet.wrapper_auth_len", QT_TRANSLATE_NOOP("Tr", "Length")},
    {Field::SecurityAuthData, "bacnet.wrapper_auth_data", QT_TRANSLATE_NOOP("Tr", "Data"), Type::Bytes},
    {Field::SecurityResponseCode, "bacnet.security_response_code", QT_TRANSLATE_NOOP("Tr", "Code")},
    {Field::SecurityOriginalId, "bacnet.security_original_message_id", QT_TRANSLATE_NOOP("Tr", "Original message ID")},

    {Field::Apdu, "bacapp", QT_TRANSLATE_NOOP("Tr", "BACnet application layer"), Type::Protocol},
    {Field::ApduType, "bacapp.type", QT_TRANSLATE_NOOP("Tr", "Type"), Type::Unsigned, 0, &bacnet::pduTypeNames},
    {Field::ApduSegmented, "bacapp.segmented_request", QT_TRANSLATE_NOOP("Tr", "Segmented"), Type::Boolean},
    {Field::ApduMoreSegments, "bacapp.more_segments", QT_TRANSLATE_NOOP("Tr", "More segments follow"), Type::Boolean},
    {Field::ApduAcceptsSegments, "bacapp.SA", QT_TRANSLATE_NOOP("Tr", "Accepts a segmented reply"), Type::Boolean},
    {Field::ApduMaxSegments, "bacapp.response_segments", QT_TRANSLATE_NOOP("Tr", "Most segments accepted"), Type::Unsigned, 0, &bacnet::maxSegmentsNames},
    {Field::ApduMaxSize, "bacapp.max_adpu_size", QT_TRANSLATE_NOOP("Tr", "Longest reply accepted"), Type::Unsigned, 0, &bacnet::maxSizeNames},
    {Field::ApduNegative, "bacapp.NAK", QT_TRANSLATE_NOOP("Tr", "Negative"), Type::Boolean},
    {Field::ApduFromServer, "bacapp.SRV", QT_TRANSLATE_NOOP("Tr", "From the server"), Type::Boolean},
    {Field::ApduInvokeId, "bacapp.invoke_id", QT_TRANSLATE_NOOP("Tr", "Invoke ID")},
    {Field::ApduSequenceNumber, "bacapp.sequence_number", QT_TRANSLATE_NOOP("Tr", "Segment number")},
    {Field::ApduWindowSize, "bacapp.window_size", QT_TRANSLATE_NOOP("Tr", "Window size")},
    {Field::ApduConfirmedService, "bacapp.confirmed_service", QT_TRANSLATE_NOOP("Tr", "Service"), Type::Unsigned, 0, &bacnet::confirmedServiceNames},
    {Field::ApduUnconfirmedService, "bacapp.unconfirmed_service", QT_TRANSLATE_NOOP("Tr", "Service"), Type::Unsigned, 0, &bacnet::unconfirmedServiceNames},
    {Field::ApduRejectReason, "bacapp.reject_reason", QT_TRANSLATE_NOOP("Tr", "Reason"), Type::Unsigned, 0, &bacnet::rejectReasonNames},
    {Field::ApduAbortReason, "bacapp.abort_reason", QT_TRANSLATE_NOOP("Tr", "Reason"), Type::Unsigned, 0, &bacnet::abortReasonNames},
    {Field::ApduSegment, "bacapp.segment", QT_TRANSLATE_NOOP("Tr", "Segment data"), Type::Bytes},
    {Field::ApduRequest, "bacapp.response_to", QT_TRANSLATE_NOOP("Tr", "Request in packet")},
    {Field::ApduResponseTime, "bacapp.response_time", QT_TRANSLATE_NOOP("Tr", "Response time"), Type::Seconds},
    {Field::ApduReply, "bacapp.response_in", QT_TRANSLATE_NOOP("Tr", "Reply in packet")},
    {Field::ApduReassembledLength, "bacapp.reassembled.length", QT_TRANSLATE_NOOP("Tr", "Reassembled length")},
    {Field::ApduPartCount, "bacapp.fragment.count", QT_TRANSLATE_NOOP("Tr", "Segments in all")},
    {Field::ApduPart, "bacapp.fragment", QT_TRANSLATE_NOOP("Tr", "Segment in packet")},
    {Field::ApduObject, "bacapp.object", QT_TRANSLATE_NOOP("Tr", "Object"), Type::BacnetObject},
    {Field::ApduObjectType, "bacapp.objectType", QT_TRANSLATE_NOOP("Tr", "Object type"), Type::Unsigned, 0, &bacnet::objectTypeNames},
    {Field::ApduInstance, "bacapp.instance_number", QT_TRANSLATE_NOOP("Tr", "Instance")},
    {Field::ApduProperty, "bacapp.property_identifier", QT_TRANSLATE_NOOP("Tr", "Property"), Type::Unsigned, 0, &bacnet::propertyNames},
    {Field::ApduArrayIndex, "bacapp.array_index", QT_TRANSLATE_NOOP("Tr", "Array index")},
    {Field::ApduPriority, "bacapp.priority", QT_TRANSLATE_NOOP("Tr", "Priority")},
    {Field::ApduVendor, "bacapp.vendor_identifier", QT_TRANSLATE_NOOP("Tr", "Vendor")},
    {Field::ApduErrorClass, "bacapp.error_class", QT_TRANSLATE_NOOP("Tr", "Error class"), Type::Unsigned, 0, &bacnet::errorClassNames},
    {Field::ApduErrorCode, "bacapp.error_code", QT_TRANSLATE_NOOP("Tr", "Error code"), Type::Unsigned, 0, &bacnet::errorCodeNames},
    {Field::ApduLowLimit, "bacapp.who_is.low_limit", QT_TRANSLATE_NOOP("Tr", "Lowest device")},
    {Field::ApduHighLimit, "bacapp.who_is.high_limit", QT_TRANSLATE_NOOP("Tr", "Highest device")},
    {Field::ApduProcessId, "bacapp.processId", QT_TRANSLATE_NOOP("Tr", "Process")},
    {Field::ApduSubscriberId, "bacapp.subscriber_process", QT_TRANSLATE_NOOP("Tr", "Subscriber's process")},
    {Field::ApduObjectName, "bacapp.object_name", QT_TRANSLATE_NOOP("Tr", "Object name"), Type::BacnetText},
    {Field::ApduMaxLength, "bacapp.max_apdu_length", QT_TRANSLATE_NOOP("Tr", "Longest APDU accepted")},
    {Field::ApduSegmentation, "bacapp.segmentation", QT_TRANSLATE_NOOP("Tr", "Segmentation"), Type::Unsigned, 0, &bacnet::segmentationNames},
    {Field::ApduLifetime, "bacapp.lifetime", QT_TRANSLATE_NOOP("Tr", "Lifetime in seconds")},
    {Field::ApduEventType, "bacapp.event_type", QT_TRANSLATE_NOOP("Tr", "Event type"), Type::Unsigned, 0, &bacnet::eventTypeNames},
    {Field::ApduNotifyType, "bacapp.notify_type", QT_TRANSLATE_NOOP("Tr", "Notification type"), Type::Unsigned, 0, &bacnet::notifyTypeNames},
    {Field::ApduFromState, "bacapp.from_state", QT_TRANSLATE_NOOP("Tr", "From state"), Type::Unsigned, 0, &bacnet::eventStateNames},
    {Field::ApduToState, "bacapp.to_state", QT_TRANSLATE_NOOP("Tr", "To state"), Type::Unsigned, 0, &bacnet::eventStateNames},
    {Field::ApduPresentBoolean, "bacapp.present_value.boolean", QT_TRANSLATE_NOOP("Tr", "Present value"), Type::Boolean},
    {Field::ApduPresentUnsigned, "bacapp.present_value.uint", QT_TRANSLATE_NOOP("Tr", "Present value")},
    {Field::ApduPresentSigned, "bacapp.present_value.int", QT_TRANSLATE_NOOP("Tr", "Present value"), Type::Signed},
    {Field::ApduPresentReal, "bacapp.present_value.real", QT_TRANSLATE_NOOP("Tr", "Present value"), Type::Real},
    {Field::ApduPresentDouble, "bacapp.present_value.double", QT_TRANSLATE_NOOP("Tr", "Present value"), Type::Double},
    {Field::ApduPresentEnumerated, "bacapp.present_value.enum_index", QT_TRANSLATE_NOOP("Tr", "Present value")},
    {Field::ApduGroup, "bacapp.group", QT_TRANSLATE_NOOP("Tr", "Group"), Type::Group},
    {Field::ApduValue, "bacapp.value", QT_TRANSLATE_NOOP("Tr", "Value"), Type::Group},
    {Field::ApduContextValue, "bacapp.value.context", QT_TRANSLATE_NOOP("Tr", "Context value"), Type::Bytes},
    {Field::ApduNull, "bacapp.value.null", QT_TRANSLATE_NOOP("Tr", "Null"), Type::Group},
    {Field::ApduBoolean, "bacapp.value.boolean", QT_TRANSLATE_NOOP("Tr", "Boolean"), Type::Boolean},
    {Field::ApduUnsigned, "bacapp.value.uint", QT_TRANSLATE_NOOP("Tr", "Unsigned")},
    {Field::ApduSigned, "bacapp.value.int", QT_TRANSLATE_NOOP("Tr", "Signed"), Type::Signed},
    {Field::ApduReal, "bacapp.value.real", QT_TRANSLATE_NOOP("Tr", "Real"), Type::Real},
    {Field::ApduDouble, "bacapp.value.double", QT_TRANSLATE_NOOP("Tr", "Double"), Type::Double},
    {Field::ApduOctets, "bacapp.value.octet_string", QT_TRANSLATE_NOOP("Tr", "Octets"), Type::Bytes},
    {Field::ApduText, "bacapp.value.char_string", QT_TRANSLATE_NOOP("Tr", "Text"), Type::BacnetText},
    {Field::ApduBits, "bacapp.value.bit_string", QT_TRANSLATE_NOOP("Tr", "Bit string"), Type::BacnetBits},
    {Field::ApduEnumerated, "bacapp.value.enum_index", QT_TRANSLATE_NOOP("Tr", "Enumerated")},
    {Field::ApduDate, "bacapp.value.date", QT_TRANSLATE_NOOP("Tr", "Date"), Type::BacnetDate},
    {Field::ApduTime, "bacapp.value.time", QT_TRANSLATE_NOOP("Tr", "Time"), Type::BacnetTime},

    {Field::Data, "data", QT_TRANSLATE_NOOP("Tr", "Data"), Type::Protocol},
    {Field::DataBytes, "data.data", QT_TRANSLATE_NOOP("Tr", "Bytes"), Type::Bytes},
    {Field::DataLength, "data.len", QT_TRANSLATE_NOOP("Tr", "Length")},

    {Field::Padding, "padding", QT_TRANSLATE_NOOP("Tr", "Padding"), Type::Bytes},
    {Field::Damage, "damage", QT_TRANSLATE_NOOP("Tr", "Damaged"), Type::Unsigned, 0, &damageNames},
};
// clang-format on

constexpr bool isInOrderOfField()
{
    for (std::size_t i = 0; i < std::size(fieldTable); ++i) {
        if (std::size_t(fieldTable[i].field) != i)
            return false;
    }
    return std::size(fieldTable) == fieldCount;
}

static_assert(isInOrderOfField());

} // namespace

std::span<const FieldInfo> allFields()
{
    return fieldTable;
}

const FieldInfo& infoOf(Field field)
{
    return fieldTable[std::size_t(field)];
}

} // namespace arcscope::decode
