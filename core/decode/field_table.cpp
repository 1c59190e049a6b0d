#include "core/decode/bacnet_names.h"
#include "core/decode/field.h"
#include "core/decode/protocol_names.h"

namespace arcscope::decode {

namespace {

using Type = FieldType;

// A row to a field reads better than short lines do.
// clang-format off
constexpr FieldInfo fieldTable[] = {
    {Field::Frame, "frame", QT_TR_NOOP("Frame"), Type::Protocol},
    {Field::FrameNumber, "frame.number", QT_TR_NOOP("Number")},
    {Field::FrameTime, "frame.time", QT_TR_NOOP("Date and time"), Type::CalendarTime, 0, nullptr, true},
    {Field::FrameTimeEpoch, "frame.time_epoch", QT_TR_NOOP("Time"), Type::Seconds},
    {Field::FrameTimeRelative, "frame.time_relative", QT_TR_NOOP("Since the first record"), Type::Seconds},
    {Field::FrameTimeDelta, "frame.time_delta", QT_TR_NOOP("Since the previous record"), Type::Seconds},
    {Field::FrameLength, "frame.len", QT_TR_NOOP("Length")},
    {Field::FrameCapturedLength, "frame.cap_len", QT_TR_NOOP("Recorded length")},
    {Field::FrameComment, "frame.comment", QT_TR_NOOP("Comment"), Type::Text},

    {Field::Event, "event", QT_TR_NOOP("Event"), Type::Protocol},
    {Field::EventLevel, "event.level", QT_TR_NOOP("Level"), Type::Unsigned, 0, &levelNames},
    {Field::EventKind, "event.kind", QT_TR_NOOP("Kind"), Type::Text},
    {Field::EventNode, "event.node", QT_TR_NOOP("Node")},
    {Field::EventText, "event.text", QT_TR_NOOP("Text"), Type::Text},

    {Field::Arcnet, "arcnet", QT_TR_NOOP("ARCNET"), Type::Protocol},
    {Field::ArcnetSource, "arcnet.src", QT_TR_NOOP("Source"), Type::Unsigned, 2},
    {Field::ArcnetDestination, "arcnet.dst", QT_TR_NOOP("Destination"), Type::Unsigned, 2},
    {Field::ArcnetAddress, "arcnet.addr", QT_TR_NOOP("Source or destination"), Type::Unsigned, 2, nullptr, true},
    {Field::ArcnetOffset, "arcnet.offset", QT_TR_NOOP("Buffer offset"), Type::Bytes},
    {Field::ArcnetLength, "arcnet.len", QT_TR_NOOP("Data length")},
    {Field::ArcnetData, "arcnet.data", QT_TR_NOOP("Data"), Type::Bytes, 0, nullptr, true},
    {Field::ArcnetSystemCode, "arcnet.protID", QT_TR_NOOP("System code"), Type::Unsigned, 2, &systemCodeNames},
    {Field::ArcnetExceptionFlag, "arcnet.exception_flag", QT_TR_NOOP("Exception flag"), Type::Unsigned, 2},
    {Field::ArcnetSplitFlag, "arcnet.split_flag", QT_TR_NOOP("Split flag")},
    {Field::ArcnetSequence, "arcnet.sequence", QT_TR_NOOP("Sequence")},
    {Field::ArcnetFragment, "arcnet.fragment", QT_TR_NOOP("Fragment")},
    {Field::ArcnetFragmentCount, "arcnet.fragment_count", QT_TR_NOOP("Fragments in all")},
    {Field::ArcnetReassembledLength, "arcnet.reassembled.length", QT_TR_NOOP("Reassembled length")},
    {Field::ArcnetPart, "arcnet.reassembled.from", QT_TR_NOOP("Fragment in packet")},

    {Field::Ethernet, "eth", QT_TR_NOOP("Ethernet"), Type::Protocol},
    {Field::EthernetDestination, "eth.dst", QT_TR_NOOP("Destination"), Type::Mac},
    {Field::EthernetSource, "eth.src", QT_TR_NOOP("Source"), Type::Mac},
    {Field::EthernetAddress, "eth.addr", QT_TR_NOOP("Source or destination"), Type::Mac, 0, nullptr, true},
    {Field::EthernetType, "eth.type", QT_TR_NOOP("Type"), Type::Unsigned, 4, &etherTypeNames},
    {Field::EthernetLength, "eth.len", QT_TR_NOOP("Length")},

    {Field::Llc, "llc", QT_TR_NOOP("Logical link control"), Type::Protocol},
    {Field::LlcDestination, "llc.dsap", QT_TR_NOOP("Destination service"), Type::Unsigned, 2},
    {Field::LlcSource, "llc.ssap", QT_TR_NOOP("Source service"), Type::Unsigned, 2},
    {Field::LlcControl, "llc.control", QT_TR_NOOP("Control"), Type::Unsigned, 4},

    {Field::Arp, "arp", QT_TR_NOOP("ARP"), Type::Protocol},
    {Field::ArpHardwareType, "arp.hw.type", QT_TR_NOOP("Hardware type"), Type::Unsigned, 0, &hardwareNames},
    {Field::ArpProtocolType, "arp.proto.type", QT_TR_NOOP("Protocol type"), Type::Unsigned, 4, &etherTypeNames},
    {Field::ArpHardwareSize, "arp.hw.size", QT_TR_NOOP("Hardware address size")},
    {Field::ArpProtocolSize, "arp.proto.size", QT_TR_NOOP("Protocol address size")},
    {Field::ArpOpcode, "arp.opcode", QT_TR_NOOP("Operation"), Type::Unsigned, 0, &arpOpcodeNames},
    {Field::ArpSenderHardware, "arp.src.hw", QT_TR_NOOP("Sender's hardware address"), Type::Bytes},
    {Field::ArpSenderMac, "arp.src.hw_mac", QT_TR_NOOP("Sender's MAC address"), Type::Mac},
    {Field::ArpSenderIp, "arp.src.proto_ipv4", QT_TR_NOOP("Sender's IP address"), Type::Ipv4},
    {Field::ArpTargetHardware, "arp.dst.hw", QT_TR_NOOP("Target's hardware address"), Type::Bytes},
    {Field::ArpTargetMac, "arp.dst.hw_mac", QT_TR_NOOP("Target's MAC address"), Type::Mac},
    {Field::ArpTargetIp, "arp.dst.proto_ipv4", QT_TR_NOOP("Target's IP address"), Type::Ipv4},

    {Field::Ip, "ip", QT_TR_NOOP("IPv4"), Type::Protocol},
    {Field::IpVersion, "ip.version", QT_TR_NOOP("Version")},
    {Field::IpHeaderLength, "ip.hdr_len", QT_TR_NOOP("Header length")},
    {Field::IpServices, "ip.dsfield", QT_TR_NOOP("Differentiated services"), Type::Unsigned, 2},
    {Field::IpLength, "ip.len", QT_TR_NOOP("Total length")},
    {Field::IpId, "ip.id", QT_TR_NOOP("Identification"), Type::Unsigned, 4},
    {Field::IpDontFragment, "ip.flags.df", QT_TR_NOOP("Do not fragment"), Type::Boolean},
    {Field::IpMoreFragments, "ip.flags.mf", QT_TR_NOOP("More fragments"), Type::Boolean},
    {Field::IpFragmentOffset, "ip.frag_offset", QT_TR_NOOP("Fragment offset")},
    {Field::IpTimeToLive, "ip.ttl", QT_TR_NOOP("Time to live")},
    {Field::IpProtocol, "ip.proto", QT_TR_NOOP("Protocol"), Type::Unsigned, 0, &ipProtocolNames},
    {Field::IpChecksum, "ip.checksum", QT_TR_NOOP("Header checksum"), Type::Unsigned, 4},
    {Field::IpSource, "ip.src", QT_TR_NOOP("Source"), Type::Ipv4},
    {Field::IpDestination, "ip.dst", QT_TR_NOOP("Destination"), Type::Ipv4},
    {Field::IpAddress, "ip.addr", QT_TR_NOOP("Source or destination"), Type::Ipv4, 0, nullptr, true},

    {Field::Ipv6, "ipv6", QT_TR_NOOP("IPv6"), Type::Protocol},
    {Field::Ipv6TrafficClass, "ipv6.tclass", QT_TR_NOOP("Traffic class"), Type::Unsigned, 8},
    {Field::Ipv6Flow, "ipv6.flow", QT_TR_NOOP("Flow label"), Type::Unsigned, 6},
    {Field::Ipv6PayloadLength, "ipv6.plen", QT_TR_NOOP("Payload length")},
    {Field::Ipv6NextHeader, "ipv6.nxt", QT_TR_NOOP("Next header"), Type::Unsigned, 0, &ipProtocolNames},
    {Field::Ipv6HopLimit, "ipv6.hlim", QT_TR_NOOP("Hop limit")},
    {Field::Ipv6Source, "ipv6.src", QT_TR_NOOP("Source"), Type::Ipv6},
    {Field::Ipv6Destination, "ipv6.dst", QT_TR_NOOP("Destination"), Type::Ipv6},
    {Field::Ipv6Address, "ipv6.addr", QT_TR_NOOP("Source or destination"), Type::Ipv6, 0, nullptr, true},

    {Field::Icmp, "icmp", QT_TR_NOOP("ICMP"), Type::Protocol},
    {Field::IcmpType, "icmp.type", QT_TR_NOOP("Type"), Type::Unsigned, 0, &icmpTypeNames},
    {Field::IcmpCode, "icmp.code", QT_TR_NOOP("Code")},
    {Field::IcmpChecksum, "icmp.checksum", QT_TR_NOOP("Checksum"), Type::Unsigned, 4},
    {Field::IcmpIdentifier, "icmp.ident", QT_TR_NOOP("Identifier")},
    {Field::IcmpSequence, "icmp.seq", QT_TR_NOOP("Sequence")},
    {Field::IcmpSentTime, "icmp.sent_time", QT_TR_NOOP("Sender's time"), Type::Seconds},

    {Field::Icmpv6, "icmpv6", QT_TR_NOOP("ICMPv6"), Type::Protocol},
    {Field::Icmpv6Type, "icmpv6.type", QT_TR_NOOP("Type"), Type::Unsigned, 0, &icmpv6TypeNames},
    {Field::Icmpv6Code, "icmpv6.code", QT_TR_NOOP("Code")},
    {Field::Icmpv6Checksum, "icmpv6.checksum", QT_TR_NOOP("Checksum"), Type::Unsigned, 4},

    {Field::Udp, "udp", QT_TR_NOOP("UDP"), Type::Protocol},
    {Field::UdpSourcePort, "udp.srcport", QT_TR_NOOP("Source port")},
    {Field::UdpDestinationPort, "udp.dstport", QT_TR_NOOP("Destination port")},
    {Field::UdpPort, "udp.port", QT_TR_NOOP("Source or destination port"), Type::Unsigned, 0, nullptr, true},
    {Field::UdpLength, "udp.length", QT_TR_NOOP("Length")},
    {Field::UdpChecksum, "udp.checksum", QT_TR_NOOP("Checksum"), Type::Unsigned, 4},
    {Field::UdpPayload, "udp.payload", QT_TR_NOOP("Payload"), Type::Bytes},

    {Field::Tcp, "tcp", QT_TR_NOOP("TCP"), Type::Protocol},
    {Field::TcpSourcePort, "tcp.srcport", QT_TR_NOOP("Source port")},
    {Field::TcpDestinationPort, "tcp.dstport", QT_TR_NOOP("Destination port")},
    {Field::TcpPort, "tcp.port", QT_TR_NOOP("Source or destination port"), Type::Unsigned, 0, nullptr, true},
    {Field::TcpSequence, "tcp.seq_raw", QT_TR_NOOP("Sequence number")},
    {Field::TcpAcknowledgement, "tcp.ack_raw", QT_TR_NOOP("Acknowledgement number")},
    {Field::TcpHeaderLength, "tcp.hdr_len", QT_TR_NOOP("Header length")},
    {Field::TcpFlags, "tcp.flags", QT_TR_NOOP("Flags"), Type::Unsigned, 4},
    {Field::TcpWindow, "tcp.window_size_value", QT_TR_NOOP("Window")},
    {Field::TcpChecksum, "tcp.checksum", QT_TR_NOOP("Checksum"), Type::Unsigned, 4},
    {Field::TcpLength, "tcp.len", QT_TR_NOOP("Payload length")},
    {Field::TcpPayload, "tcp.payload", QT_TR_NOOP("Payload"), Type::Bytes},

    {Field::Bvlc, "bvlc", QT_TR_NOOP("BACnet/IP"), Type::Protocol},
    {Field::BvlcFunction, "bvlc.function", QT_TR_NOOP("Function"), Type::Unsigned, 2, &bvlcFunctionNames},
    {Field::BvlcForwardedIp, "bvlc.fwd_ip", QT_TR_NOOP("Original sender"), Type::Ipv4},
    {Field::BvlcForwardedPort, "bvlc.fwd_port", QT_TR_NOOP("Original port")},

    {Field::Npdu, "bacnet", QT_TR_NOOP("BACnet network layer"), Type::Protocol},
    {Field::NpduVersion, "bacnet.version", QT_TR_NOOP("Version")},
    {Field::NpduControl, "bacnet.control", QT_TR_NOOP("Control"), Type::Unsigned, 2},
    {Field::NpduIsNetworkMessage, "bacnet.control_net", QT_TR_NOOP("Network message"), Type::Boolean},
    {Field::NpduExpectsReply, "bacnet.control_expect", QT_TR_NOOP("Expects a reply"), Type::Boolean},
    {Field::NpduDnet, "bacnet.dnet", QT_TR_NOOP("Destination network")},
    {Field::NpduDlen, "bacnet.dlen", QT_TR_NOOP("Destination address length")},
    {Field::NpduDadrEthernet, "bacnet.dadr_eth", QT_TR_NOOP("Destination address"), Type::Mac},
    {Field::NpduDadrNode, "bacnet.dadr_mstp", QT_TR_NOOP("Destination address")},
    {Field::NpduDadrOther, "bacnet.dadr_tmp", QT_TR_NOOP("Destination address"), Type::Bytes},
    {Field::NpduSnet, "bacnet.snet", QT_TR_NOOP("Source network")},
    {Field::NpduSlen, "bacnet.slen", QT_TR_NOOP("Source address length")},
    {Field::NpduSadrEthernet, "bacnet.sadr_eth", QT_TR_NOOP("Source address"), Type::Mac},
    {Field::NpduSadrNode, "bacnet.sadr_mstp", QT_TR_NOOP("Source address")},
    {Field::NpduSadrOther, "bacnet.sadr_tmp", QT_TR_NOOP("Source address"), Type::Bytes},
    {Field::NpduHopCount, "bacnet.hopc", QT_TR_NOOP("Hop count")},
    {Field::NpduMessageType, "bacnet.mesgtyp", QT_TR_NOOP("Message type"), Type::Unsigned, 2, &bacnet::networkMessageNames},
    {Field::NpduVendor, "bacnet.vendor", QT_TR_NOOP("Vendor")},
    {Field::NpduPerformance, "bacnet.perf", QT_TR_NOOP("Performance index")},
    {Field::NpduRejectReason, "bacnet.rejectreason", QT_TR_NOOP("Reason"), Type::Unsigned, 0, &bacnet::networkRejectReasonNames},
    {Field::NpduPortCount, "bacnet.rportnum", QT_TR_NOOP("Number of ports")},
    {Field::NpduPortId, "bacnet.portid", QT_TR_NOOP("Port"), Type::Unsigned, 2},
    {Field::NpduPortInfoLength, "bacnet.pinfolen", QT_TR_NOOP("Port information length")},
    {Field::NpduPortInfo, "bacnet.pinfo", QT_TR_NOOP("Port information"), Type::Bytes},
    {Field::NpduTerminationTime, "bacnet.term_time_value", QT_TR_NOOP("Termination time")},
    {Field::NpduNumberStatus, "bacnet.netno_status", QT_TR_NOOP("Number is configured")},
    {Field::SecurityControl, "bacnet.wrappercontrol", QT_TR_NOOP("Control"), Type::Unsigned, 2},
    {Field::SecurityEncrypted, "bacnet.wrappercontrol_msg_is_crypted", QT_TR_NOOP("Encrypted"), Type::Boolean},
    {Field::SecurityKeyRevision, "bacnet.wrapper_key_revision", QT_TR_NOOP("Key revision")},
    {Field::SecurityKeyId, "bacnet.wrapper_key_identifier", QT_TR_NOOP("Key identifier")},
    {Field::SecuritySourceDevice, "bacnet.wrapper_src_device_instance", QT_TR_NOOP("Source device")},
    {Field::SecurityMessageId, "bacnet.wrapper_msg_id", QT_TR_NOOP("Message ID")},
    {Field::SecurityTime, "bacnet.wrapper_time", QT_TR_NOOP("Sender's time"), Type::Seconds},
    {Field::SecurityDestinationDevice, "bacnet.wrapper_dst_device_instance", QT_TR_NOOP("Destination device")},
    {Field::SecurityDnet, "bacnet.wrapper_dnet", QT_TR_NOOP("Destination network")},
    {Field::SecurityDlen, "bacnet.wrapper_dlen", QT_TR_NOOP("Destination address length")},
    {Field::SecurityDadr, "bacnet.wrapper_dadr", QT_TR_NOOP("Destination address"), Type::Bytes},
    {Field::SecuritySnet, "bacnet.wrapper_snet", QT_TR_NOOP("Source network")},
    {Field::SecuritySlen, "bacnet.wrapper_slen", QT_TR_NOOP("Source address length")},
    {Field::SecuritySadr, "bacnet.wrapper_sadr", QT_TR_NOOP("Source address"), Type::Bytes},
    {Field::SecurityMechanism, "bacnet.wrapper_auth_mech", QT_TR_NOOP("Authentication mechanism")},
    {Field::SecurityUser, "bacnet.wrapper_auth_usr_id", QT_TR_NOOP("User ID")},
    {Field::SecurityRole, "bacnet.wrapper_auth_usr_role", QT_TR_NOOP("User role")},
    {Field::SecurityAuthLength, "bacnet.wrapper_auth_len", QT_TR_NOOP("Length")},
    {Field::SecurityAuthData, "bacnet.wrapper_auth_data", QT_TR_NOOP("Data"), Type::Bytes},
    {Field::SecurityResponseCode, "bacnet.security_response_code", QT_TR_NOOP("Code")},
    {Field::SecurityOriginalId, "bacnet.security_original_message_id", QT_TR_NOOP("Original message ID")},

    {Field::Apdu, "bacapp", QT_TR_NOOP("BACnet application layer"), Type::Protocol},
    {Field::ApduType, "bacapp.type", QT_TR_NOOP("Type"), Type::Unsigned, 0, &bacnet::pduTypeNames},
    {Field::ApduSegmented, "bacapp.segmented_request", QT_TR_NOOP("Segmented"), Type::Boolean},
    {Field::ApduMoreSegments, "bacapp.more_segments", QT_TR_NOOP("More segments follow"), Type::Boolean},
    {Field::ApduAcceptsSegments, "bacapp.SA", QT_TR_NOOP("Accepts a segmented reply"), Type::Boolean},
    {Field::ApduMaxSegments, "bacapp.response_segments", QT_TR_NOOP("Most segments accepted"), Type::Unsigned, 0, &bacnet::maxSegmentsNames},
    {Field::ApduMaxSize, "bacapp.max_adpu_size", QT_TR_NOOP("Longest reply accepted"), Type::Unsigned, 0, &bacnet::maxSizeNames},
    {Field::ApduNegative, "bacapp.NAK", QT_TR_NOOP("Negative"), Type::Boolean},
    {Field::ApduFromServer, "bacapp.SRV", QT_TR_NOOP("From the server"), Type::Boolean},
    {Field::ApduInvokeId, "bacapp.invoke_id", QT_TR_NOOP("Invoke ID")},
    {Field::ApduSequenceNumber, "bacapp.sequence_number", QT_TR_NOOP("Segment number")},
    {Field::ApduWindowSize, "bacapp.window_size", QT_TR_NOOP("Window size")},
    {Field::ApduConfirmedService, "bacapp.confirmed_service", QT_TR_NOOP("Service"), Type::Unsigned, 0, &bacnet::confirmedServiceNames},
    {Field::ApduUnconfirmedService, "bacapp.unconfirmed_service", QT_TR_NOOP("Service"), Type::Unsigned, 0, &bacnet::unconfirmedServiceNames},
    {Field::ApduRejectReason, "bacapp.reject_reason", QT_TR_NOOP("Reason"), Type::Unsigned, 0, &bacnet::rejectReasonNames},
    {Field::ApduAbortReason, "bacapp.abort_reason", QT_TR_NOOP("Reason"), Type::Unsigned, 0, &bacnet::abortReasonNames},
    {Field::ApduSegment, "bacapp.segment", QT_TR_NOOP("Segment data"), Type::Bytes},
    {Field::ApduRequest, "bacapp.response_to", QT_TR_NOOP("Request in packet")},
    {Field::ApduResponseTime, "bacapp.response_time", QT_TR_NOOP("Response time"), Type::Seconds},
    {Field::ApduReply, "bacapp.response_in", QT_TR_NOOP("Reply in packet")},
    {Field::ApduReassembledLength, "bacapp.reassembled.length", QT_TR_NOOP("Reassembled length")},
    {Field::ApduPartCount, "bacapp.fragment.count", QT_TR_NOOP("Segments in all")},
    {Field::ApduPart, "bacapp.fragment", QT_TR_NOOP("Segment in packet")},
    {Field::ApduObject, "bacapp.object", QT_TR_NOOP("Object"), Type::BacnetObject},
    {Field::ApduObjectType, "bacapp.objectType", QT_TR_NOOP("Object type"), Type::Unsigned, 0, &bacnet::objectTypeNames},
    {Field::ApduInstance, "bacapp.instance_number", QT_TR_NOOP("Instance")},
    {Field::ApduProperty, "bacapp.property_identifier", QT_TR_NOOP("Property"), Type::Unsigned, 0, &bacnet::propertyNames},
    {Field::ApduArrayIndex, "bacapp.array_index", QT_TR_NOOP("Array index")},
    {Field::ApduPriority, "bacapp.priority", QT_TR_NOOP("Priority")},
    {Field::ApduVendor, "bacapp.vendor_identifier", QT_TR_NOOP("Vendor")},
    {Field::ApduErrorClass, "bacapp.error_class", QT_TR_NOOP("Error class"), Type::Unsigned, 0, &bacnet::errorClassNames},
    {Field::ApduErrorCode, "bacapp.error_code", QT_TR_NOOP("Error code"), Type::Unsigned, 0, &bacnet::errorCodeNames},
    {Field::ApduLowLimit, "bacapp.who_is.low_limit", QT_TR_NOOP("Lowest device")},
    {Field::ApduHighLimit, "bacapp.who_is.high_limit", QT_TR_NOOP("Highest device")},
    {Field::ApduProcessId, "bacapp.processId", QT_TR_NOOP("Process")},
    {Field::ApduSubscriberId, "bacapp.subscriber_process", QT_TR_NOOP("Subscriber's process")},
    {Field::ApduObjectName, "bacapp.object_name", QT_TR_NOOP("Object name"), Type::BacnetText},
    {Field::ApduMaxLength, "bacapp.max_apdu_length", QT_TR_NOOP("Longest APDU accepted")},
    {Field::ApduSegmentation, "bacapp.segmentation", QT_TR_NOOP("Segmentation"), Type::Unsigned, 0, &bacnet::segmentationNames},
    {Field::ApduLifetime, "bacapp.lifetime", QT_TR_NOOP("Lifetime in seconds")},
    {Field::ApduEventType, "bacapp.event_type", QT_TR_NOOP("Event type"), Type::Unsigned, 0, &bacnet::eventTypeNames},
    {Field::ApduNotifyType, "bacapp.notify_type", QT_TR_NOOP("Notification type"), Type::Unsigned, 0, &bacnet::notifyTypeNames},
    {Field::ApduFromState, "bacapp.from_state", QT_TR_NOOP("From state"), Type::Unsigned, 0, &bacnet::eventStateNames},
    {Field::ApduToState, "bacapp.to_state", QT_TR_NOOP("To state"), Type::Unsigned, 0, &bacnet::eventStateNames},
    {Field::ApduPresentBoolean, "bacapp.present_value.boolean", QT_TR_NOOP("Present value"), Type::Boolean},
    {Field::ApduPresentUnsigned, "bacapp.present_value.uint", QT_TR_NOOP("Present value")},
    {Field::ApduPresentSigned, "bacapp.present_value.int", QT_TR_NOOP("Present value"), Type::Signed},
    {Field::ApduPresentReal, "bacapp.present_value.real", QT_TR_NOOP("Present value"), Type::Real},
    {Field::ApduPresentDouble, "bacapp.present_value.double", QT_TR_NOOP("Present value"), Type::Double},
    {Field::ApduPresentEnumerated, "bacapp.present_value.enum_index", QT_TR_NOOP("Present value")},
    {Field::ApduGroup, "bacapp.group", QT_TR_NOOP("Group"), Type::Group},
    {Field::ApduValue, "bacapp.value", QT_TR_NOOP("Value"), Type::Group},
    {Field::ApduContextValue, "bacapp.value.context", QT_TR_NOOP("Context value"), Type::Bytes},
    {Field::ApduNull, "bacapp.value.null", QT_TR_NOOP("Null"), Type::Group},
    {Field::ApduBoolean, "bacapp.value.boolean", QT_TR_NOOP("Boolean"), Type::Boolean},
    {Field::ApduUnsigned, "bacapp.value.uint", QT_TR_NOOP("Unsigned")},
    {Field::ApduSigned, "bacapp.value.int", QT_TR_NOOP("Signed"), Type::Signed},
    {Field::ApduReal, "bacapp.value.real", QT_TR_NOOP("Real"), Type::Real},
    {Field::ApduDouble, "bacapp.value.double", QT_TR_NOOP("Double"), Type::Double},
    {Field::ApduOctets, "bacapp.value.octet_string", QT_TR_NOOP("Octets"), Type::Bytes},
    {Field::ApduText, "bacapp.value.char_string", QT_TR_NOOP("Text"), Type::BacnetText},
    {Field::ApduBits, "bacapp.value.bit_string", QT_TR_NOOP("Bit string"), Type::BacnetBits},
    {Field::ApduEnumerated, "bacapp.value.enum_index", QT_TR_NOOP("Enumerated")},
    {Field::ApduDate, "bacapp.value.date", QT_TR_NOOP("Date"), Type::BacnetDate},
    {Field::ApduTime, "bacapp.value.time", QT_TR_NOOP("Time"), Type::BacnetTime},

    {Field::Data, "data", QT_TR_NOOP("Data"), Type::Protocol},
    {Field::DataBytes, "data.data", QT_TR_NOOP("Bytes"), Type::Bytes},
    {Field::DataLength, "data.len", QT_TR_NOOP("Length")},

    {Field::Padding, "padding", QT_TR_NOOP("Padding"), Type::Bytes},
    {Field::Malformed, "_ws.malformed", QT_TR_NOOP("Damaged"), Type::Unsigned, 0, &damageNames, true},
    {Field::Damage, "damage", QT_TR_NOOP("Damaged"), Type::Unsigned, 0, &damageNames},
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
