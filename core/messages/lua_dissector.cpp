#include "core/messages/lua_dissector.h"

#include "core/base/version.h"
#include "core/platform/small_file.h"

namespace arcscope::messages {

namespace {

// Any other byte than plain ASCII is escaped, so no text can end the string.
QString luaString(const QString& text)
{
    QString escaped;
    for (const char byte : text.toUtf8()) {
        const bool isPlain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
        escaped += isPlain ? QString(byte) : QString("\\%1").arg(uint(std::uint8_t(byte)), 3, 10, QChar('0'));
    }
    return '"' + escaped + '"';
}

QString luaNumber(double number)
{
    return QString::number(number, 'g', 17);
}

QString luaChecksum(const Signal& signal)
{
    const Checksum& checksum = *signal.checksum;
    if (checksum.method != Checksum::Method::Crc) {
        return QString("{ method = \"%1\", from = %2 }")
            .arg(checksum.method == Checksum::Method::Sum ? "sum" : "xor")
            .arg(signal.checksFrom);
    }
    return QString("{ method = \"crc\", from = %1, polynomial = 0x%2, start = 0x%3, reflected = %4, final = "
                   "0x%5 }")
        .arg(signal.checksFrom)
        .arg(checksum.crc.polynomial, 0, 16)
        .arg(checksum.crc.start, 0, 16)
        .arg(checksum.crc.isReflected ? "true" : "false")
        .arg(checksum.crc.finalXor, 0, 16);
}

QString luaSignal(const Signal& signal)
{
    QStringList parts{"name = " + luaString(signal.name),
                      QString("offset = %1, size = %2").arg(signal.offset).arg(signal.type.size),
                      "kind = " + luaString(signal.type.keyword().left(1))};
    if (!signal.type.isBigEndian)
        parts << "little_endian = true";
    if (signal.bits)
        parts << QString("first_bit = %1, bit_count = %2").arg(signal.bits->first).arg(signal.bits->count);
    if (const Scaling& scaling = signal.scaling; !scaling.isNone()) {
        parts << QString("factor = %1, addend = %2, divisor = %3")
                     .arg(luaNumber(scaling.factor()), luaNumber(scaling.addend()),
                          luaNumber(scaling.divisor()));
    }
    if (!signal.unit.isEmpty())
        parts << "unit = " + luaString(signal.unit);
    QStringList names;
    for (const auto& [raw, name] : signal.names)
        names << QString("[%1] = ").arg(raw) + luaString(name);
    if (!names.isEmpty())
        parts << "values = { " + names.join(", ") + " }";
    if (signal.checksum)
        parts << "checksum = " + luaChecksum(signal);
    return "        { " + parts.join(", ") + " },\n";
}

QString luaMessage(const Message& message)
{
    const Match& match = message.match;
    QString text = "    { name = " + luaString(message.name);
    if (match.from)
        text += ", from = " + match.from->toString();
    if (match.to)
        text += ", to = " + match.to->toString();
    if (match.length)
        text += QString(", length = %1").arg(*match.length);
    text += ", starts = " + luaString(match.startsText().remove(' ').toUpper().replace('?', '.'))
        + ", signals = {\n";
    for (const Signal& signal : message.signalList)
        text += luaSignal(signal);
    return text + "    } },\n";
}

} // namespace

QByteArray luaDissector(const Description& description)
{
    QString text = QString("-- A Wireshark dissector for ARCNET messages, made by Arcscope %1.\n"
                           "-- Copy it into the folder that Wireshark shows under Help > About > Folders > "
                           "Personal Lua Plugins,\n"
                           "-- or run: tshark -X lua_script:FILE\n\n"
                           "-- A packet is the first of these that fits it.\n"
                           "local messages = {\n")
                       .arg(version());
    for (const Message* message : description.byPrecedence())
        text += luaMessage(*message);
    return (text + "}\n\n").toUtf8() + platform::readSmallFile(":/messages/dissector.lua", 1 << 20);
}

} // namespace arcscope::messages
