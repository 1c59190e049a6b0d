// BACnet messages for tests, written out from the standard (ASHRAE 135, clauses 6, 20 and 21) in hex digits.
#pragma once

#include <QByteArray>

#include <bit>

namespace arcscope::test::bacnet {

inline QByteArray digits(std::uint32_t number, int bytes = 1)
{
    return QByteArray::number(number, 16).rightJustified(2 * bytes, '0');
}

inline QByteArray object(int type, int instance)
{
    return digits(std::uint32_t(type) << 22 | std::uint32_t(instance), 4);
}

inline QByteArray real(float value)
{
    return "44" + digits(std::bit_cast<std::uint32_t>(value), 4);
}

inline QByteArray text(const QByteArray& utf8)
{
    return "75" + digits(std::uint32_t(utf8.size()) + 1) + "00" + utf8.toHex();
}

// The start of a packet, up to its APDU.
inline QByteArray local()
{
    return "cd828203 0100";
}

inline QByteArray to(int network, int mac)
{
    return "cd828203 0124" + digits(network, 2) + "01" + digits(mac) + "ff";
}

inline QByteArray from(int network, int mac)
{
    return "cd828203 0108" + digits(network, 2) + "01" + digits(mac);
}

inline QByteArray everywhere()
{
    return "cd828203 0120 ffff 00 ff";
}

inline QByteArray networkMessage()
{
    return "cd828203 0180";
}

inline QByteArray read(int invokeId, const QByteArray& id = object(0, 1), int property = 85)
{
    return "0005" + digits(invokeId % 256) + "0c 0c" + id + "19" + digits(property);
}

inline QByteArray answer(int invokeId, const QByteArray& value, const QByteArray& id = object(0, 1),
                         int property = 85)
{
    return "30" + digits(invokeId % 256) + "0c 0c" + id + "19" + digits(property) + "3e" + value + "3f";
}

inline QByteArray write(int invokeId, const QByteArray& id, const QByteArray& value, int priority = 0)
{
    return "0005" + digits(invokeId % 256) + "0f 0c" + id + "1955 3e" + value + "3f"
        + (priority > 0 ? "49" + digits(priority) : "");
}

inline QByteArray acknowledged(int invokeId, int service = 15)
{
    return "20" + digits(invokeId % 256) + digits(service);
}

inline QByteArray error(int invokeId, int service, int code)
{
    return "50" + digits(invokeId % 256) + digits(service) + "9102 91" + digits(code);
}

inline QByteArray iAm(int instance)
{
    return "1000 c4" + object(8, instance) + "2201e0 9103 2118";
}

} // namespace arcscope::test::bacnet
