#include "tests/support/sample_packets.h"

#include "tests/support/trace_files.h"

namespace arcscope::test {

namespace {

QByteArray wordOf(qsizetype value)
{
    return PcapngBlocks{.bigEndian = true}.number(value, 2);
}

QByteArray npdu(const char* digits)
{
    return hex("0501 cd828203") + hex(digits);
}

QByteArray apdu(const char* digits)
{
    return npdu("0100") + hex(digits);
}

// The reply to a ReadProperty.
QByteArray valueOf(const char* objectAndProperty, const char* value)
{
    return apdu("30 07 0c 0c") + hex(objectAndProperty) + hex("3e") + hex(value) + hex("3f");
}

// From 10.0.0.5 to 10.0.0.1.
QByteArray ipv4(char protocol, const char* payload)
{
    return hex("4500") + wordOf(20 + hex(payload).size()) + hex("1234 4000 40") + protocol
        + hex("0000 0a000005 0a000001") + hex(payload);
}

// From fe80::5 to 2001:db8::1.
QByteArray ipv6(char protocol, const char* payload)
{
    return hex("60000000") + wordOf(hex(payload).size()) + protocol
        + hex("40 fe800000000000000000000000000005 20010db8000000000000000000000001") + hex(payload);
}

} // namespace

std::vector<SamplePacket> samplePackets()
{
    const QByteArray rfc1201 = hex("0501 d4 00 0007");
    const QByteArray echo = ipv4(1, "08000000 0001 0002 6162");
    const QByteArray udp = ipv4(17, "c350 c351 000b 0000 010203");
    const QByteArray whoHas = hex("0007 0800 01 04 0001 05 0a000005 00 0a000001");
    const char* const echoed = "Echo request 10.0.0.5 → 10.0.0.1, sequence 2";
    return {
        {hex("0501 d5 00 0001") + whoHas, "ARP", "Who has 10.0.0.1? Tell 10.0.0.5"},
        {hex("0501 f1") + whoHas, "ARP", "Who has 10.0.0.1? Tell 10.0.0.5"},
        {hex("0501 d5 00 0001 0007 0800 01 04 0002 05 0a000005 01 0a000001"), "ARP", "10.0.0.5 is at node 5"},
        {rfc1201 + echo, "ICMP", echoed},
        {hex("0501 f0") + echo, "ICMP", echoed},
        {hex("0501 d4ffffff d4 00 0007") + echo, "ICMP", echoed},
        {rfc1201 + ipv4(1, "08000000 0001 0002 6553f100 00000001 6162"), "ICMP", echoed},
        {rfc1201 + ipv4(1, "08000000 0001 0002 00f15365 01000000 6162"), "ICMP", echoed},
        {rfc1201 + ipv4(1, "08000000 0001 0002 01020304 05060708 6162"), "ICMP", echoed},
        {rfc1201
             + ipv4(1, "03030000 00000000 4500001c 00010000 40110000 0a000001 0a000005 c350c351 00080000"),
         "ICMP", "Destination unreachable 10.0.0.5 → 10.0.0.1"},
        {rfc1201 + udp, "UDP", "10.0.0.5:50000 → 10.0.0.1:50001, 3 bytes"},
        {rfc1201 + ipv4(6, "c350 c351 00000064 00000000 6002 2000 0000 0000 020401d0"), "TCP",
         "10.0.0.5:50000 → 10.0.0.1:50001 SYN"},
        {rfc1201 + ipv4(17, "bac0 bac0 0010 0000 810b0008 0100 1008"), "BACnet", "Who-Is"},
        {hex("0501 c4 00 0001") + ipv6(17, "c350 c351 000a 1111 0102"), "UDP",
         "[fe80::5]:50000 → [2001:db8::1]:50001, 2 bytes"},
        {hex("0501 c4 00 0001") + ipv6(58, "85000000 00000000"), "ICMPv6",
         "Router solicitation fe80::5 → 2001:db8::1"},
        {hex("0501 e8 020000000001 020000000005 0800") + echo, "ICMP", echoed, false},
        {hex("0501 d4 03 0009") + echo.chopped(1), "ICMP",
         "Echo request 10.0.0.5 → 10.0.0.1, sequence 2 (fragment 1 of 3)", false},
        {hex("0501 d4 04 0009 6162"), "RFC 1201 IP", "Fragment 3 of datagram 9", false},
        {hex("0501 42"), "ARCNET", "1 byte: 42", false},
        {hex("0501 42 010203"), "ARCNET", "4 bytes: 42 01 02 03", false},

        {npdu("0120 ffff 00 ff 1008"), "BACnet", "Who-Is"},
        {npdu("0128 0002 01 07 0003 06 0a0000050001 fe 1008 0901 1964"), "BACnet",
         "Who-Is devices 1-100 (from 3:0a:00:00:05:00:01 to 2:7)"},
        {npdu("0180 00 0002"), "BACnet", "Who-Is-Router-To-Network 2"},
        {npdu("0180 01 0002 0003"), "BACnet", "I-Am-Router-To-Network 2, 3"},
        {npdu("0180 03 01 0002"), "BACnet", "Reject-Message-To-Network 2: no-route"},
        {npdu("0180 0c 90 05 0102 000011 00000022 5f000000 000033 0001 01 07 0002 01 08 01 0009 03 0002 abcd"
              "01 00000009 5f000001")
             + QByteArray(16, 's'),
         "BACnet", "Security-Response", false},
        {apdu("1000 c40203a985 2201e0 9103 2118"), "BACnet",
         "I-Am device 240005 vendor Automated Logic Corporation"},
        {apdu("1007 3d04 00 414855"), "BACnet", "Who-Has \"AHU\""},
        {apdu("0203 07 0c 0c00000065 1955"), "BACnet", "ReadProperty analog-input 101 present-value"},
        {apdu("30 07 0c 0c00000065 1955 3e 4441ac0000 3f"), "BACnet",
         "ReadProperty analog-input 101 present-value = 21.5"},
        {apdu("30 07 0c 0c00000065 194d 3e 7505 00 610962e9 3f"), "BACnet",
         "ReadProperty analog-input 101 object-name = \"a\\tbé\"", false},
        {apdu("0203 08 0f 0c00800001 1955 3e 4443340000 3f 4908"), "BACnet",
         "WriteProperty analog-value 1 present-value = 180 at priority 8"},
        {apdu("0203 09 0e 0c00000001 1e 0955 0967 1f"), "BACnet",
         "ReadPropertyMultiple analog-input 1 present-value, reliability"},
        {apdu("30 09 0e 0c00000001 1e 2955 4e 4442280000 4f 2967 5e 9102 9120 5f 1f"), "BACnet",
         "ReadPropertyMultiple analog-input 1 present-value = 42, reliability failed: unknown-property"},
        {apdu("0203 0a 05 0912 1c0000000a 2901 3900"), "BACnet",
         "SubscribeCOV analog-input 10 confirmed true lifetime 0"},
        {apdu("0203 0a 05 0912 1c0000000a"), "BACnet", "SubscribeCOV cancel analog-input 10"},
        {apdu("1004 0908 1905 2e 6201ff 2f"), "BACnet",
         "UnconfirmedPrivateTransfer vendor Delta Controls service 5"},
        {apdu("0203 0c 1a 0c05000002 1983 6e 2107 31fb 6f"), "BACnet",
         "ReadRange trend-log 2 log-buffer sequence-number 7 count -5"},
        {valueOf("00000002 1975", "913e"), "BACnet", "ReadProperty analog-input 2 units = degrees-celsius"},
        {valueOf("00000002 196f", "820430"), "BACnet",
         "ReadProperty analog-input 2 status-flags = {overridden, out-of-service}"},
        {valueOf("00000002 1967", "9101"), "BACnet", "ReadProperty analog-input 2 reliability = no-sensor"},
        {valueOf("00000002 1948", "9101"), "BACnet", "ReadProperty analog-input 2 notify-type = event"},
        {valueOf("00c00002 1955", "9101"), "BACnet", "ReadProperty binary-input 2 present-value = active"},
        {valueOf("00000002 1955", "00"), "BACnet", "ReadProperty analog-input 2 present-value = null"},
        {valueOf("0a000002 1955", "74 004f6666"), "BACnet",
         "ReadProperty characterstring-value 2 present-value = \"Off\""},
        {valueOf("00000002 1a0400", "9101"), "BACnet", "ReadProperty analog-input 2 property 1024 = 1"},
        {valueOf("04400002 1926", ""), "BACnet", "ReadProperty schedule 2 exception-schedule = (empty)"},
        {valueOf("04400002 197b", "0e b406000000 9101 0f 0e0f"), "BACnet",
         "ReadProperty schedule 2 weekly-schedule = monday: 06:00:00.00, 1; tuesday:"},
        {valueOf("04400002 197b 2906", "0e b406000000 00 0f"), "BACnet",
         "ReadProperty schedule 2 weekly-schedule[6] = saturday: 06:00:00.00, null"},
        {npdu("0108 0007 06 0a000005bac0 1008"), "BACnet", "Who-Is (from 7:10.0.0.5)"},
        {valueOf("05800002 19a5", "0c02000009 1c05400006"), "BACnet",
         "ReadProperty life-safety-zone 2 zone-members = device 9, life-safety-point 6"},
        {valueOf("01800002 1917", "0cff0d20ff 0cffffff01 2b0b0404"), "BACnet",
         "ReadProperty calendar 2 datelist = *-odd-last, *-*-* monday, month 11, days 22-28, thursday"},
        {valueOf("03c00002 1966", "820180 b408000000 b412000000 1e 2101 6506 0a000005bac0 1f 2107 11 8205a0"),
         "BACnet",
         "ReadProperty notification-class 2 recipient-list = {monday}, 08:00:00.00, 18:00:00.00, 1, 0a 00 00 "
         "05 ba c0, 7, true, {to-offnormal, to-normal}"},
        {apdu("30 01 1a 0c06400002 1983 3a05c0 4901 5e 0e a47d061e01 b409000000 0f 1e 1e 0901 1c02000009 "
              "2c00000003 3e 1902 3f"
              "4901 5932 6905 8900 9901 a900 b904 ce 5e 0c40000000 1a0480 2c3f800000 3c40a00000 5f cf 1f 1f "
              "5f"),
         "BACnet",
         "ReadRange event-log 2 log-buffer = 2025-06-30 09:00:00.00, device 9, analog-input 3 at priority "
         "50, normal → low-limit exceeding-value 2 exceeded-limit 5"},
        {valueOf("00000002 194d", "7507 0103a4 8f4c89ae"), "BACnet",
         "ReadProperty analog-input 2 object-name = \"臭屋\"", false},
        {valueOf("00000002 194d", "7505 02 32393557"), "BACnet",
         "ReadProperty analog-input 2 object-name = \"温久\"", false},
        {valueOf("00000002 194d", "7507 04 fffe d600 6c00"), "BACnet",
         "ReadProperty analog-input 2 object-name = \"Öl\"", false},
        {valueOf("00000002 194d", "7509 03 000000d6 0000006c"), "BACnet",
         "ReadProperty analog-input 2 object-name = \"Öl\""},
        {valueOf("00000002 194d", "7505 00 56415600"), "BACnet",
         "ReadProperty analog-input 2 object-name = \"VAV\""},
        {apdu("1002 0912 1c02000004 2c0000000a 3900 4e 0955 2e 4442820000 2f 4f"), "BACnet",
         "UnconfirmedCOVNotification device 4 analog-input 10 present-value = 65"},
        {apdu("0203 0b 14 0901 1d07 00 736563726574"), "BACnet", "ReinitializeDevice warmstart"},
        {apdu("20 08 0f"), "BACnet", "WriteProperty acknowledged"},
        {apdu("40 07 02 04"), "BACnet", "Segments received up to 2"},
        {apdu("3c 07 00 04 0e 0c0000"), "BACnet", "ReadPropertyMultiple reply, segment 0"},
        {apdu("50 07 0c 9101 911f"), "BACnet", "ReadProperty failed: unknown-object"},
        {apdu("60 07 09"), "BACnet", "Request 7 rejected: unrecognized-service"},
        {apdu("71 07 04"), "BACnet", "Request 7 aborted: segmentation-not-supported"},
    };
}

} // namespace arcscope::test
