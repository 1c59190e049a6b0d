#include "core/filter/literal.h"

#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace arcscope::filter {

namespace {

using decode::FieldType;

// As in C: 42, 0x2A, 052 and 0b101010. Also 2Ah, as the rest of Arcscope reads it.
std::optional<std::uint64_t> readDigits(const QString& text)
{
    bool valid = false;
    std::uint64_t number = 0;
    if (text.endsWith('h', Qt::CaseInsensitive) && text.front().isDigit())
        number = text.chopped(1).toULongLong(&valid, 16);
    else if (text.startsWith("0b", Qt::CaseInsensitive))
        number = text.mid(2).toULongLong(&valid, 2);
    else
        number = text.toULongLong(&valid, 0);
    return valid ? std::optional(number) : std::nullopt;
}

std::uint64_t readNodeName(const QString& name, const NameSource& nodes)
{
    if (typed::folded(name) == "broadcast")
        return 0;
    const trace::NodeNames known = nodes ? nodes() : trace::NodeNames();
    const arcnet::NodeSet meant = known.named(name);
    if (meant.size() == 1)
        return meant.ids().front().value();
    if (meant.size() > 1) {
        throw Error(Error::Kind::Input, Tr::tr("Nodes %1 are all named \"%2\".").arg(meant.toString(), name),
                    Tr::tr("Write the ID of the one that you mean."));
    }
    QStringList names;
    for (const arcnet::NodeId id : known.labelled().ids())
        names += known.name(id);
    const QString near = typed::nearest(name, names);
    throw Error(Error::Kind::Input, Tr::tr("No node is named \"%1\".").arg(name),
                near.isEmpty() ? Tr::tr("Write an ID from 0 to 255, or a node's name in quotes.")
                               : Tr::tr("Did you mean \"%1\"?").arg(near));
}

std::uint64_t readName(const QString& name, const Type& type, const NameSource& nodes)
{
    if (type.holdsNodes())
        return readNodeName(name, nodes);
    if (type.field && type.field->type == FieldType::Boolean)
        return typed::boolean(name) ? 1 : 0;

    QStringList names;
    for (const auto& [number, text] : type.names())
        names += text;
    if (names.isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not a whole number.").arg(name));
    const QString near = typed::nearest(name, names);
    throw Error(Error::Kind::Input,
                Tr::tr("%1 has no value named \"%2\".")
                    .arg(type.signal ? type.signal->name : QString::fromUtf8(type.field->name), name),
                near.isEmpty() ? Tr::tr("Write a number, or a name such as \"%1\".").arg(names.front())
                               : Tr::tr("Did you mean \"%1\"?").arg(near));
}

Literal readInteger(const QString& text, bool quoted, const Type& type, const NameSource& nodes)
{
    const std::optional<std::uint64_t> digits = quoted ? std::nullopt : readDigits(text);
    if (const std::optional<std::int64_t> named = digits ? std::nullopt : namedValue(text, type))
        return *named;
    const std::uint64_t number = digits ? *digits : readName(text, type, nodes);
    if (type.field && type.field->type == FieldType::Boolean)
        return std::int64_t(number != 0 ? 1 : 0);

    const int bits = type.holdsNodes() ? 8 : type.field ? 4 * type.field->hexDigits : 0;
    if (bits > 0 && bits < 64 && number >> bits != 0) {
        throw Error(Error::Kind::Input,
                    Tr::tr("%1 is too large for %2, which goes up to %3.")
                        .arg(text, QString::fromUtf8(type.field->name), QString::number((1ULL << bits) - 1)));
    }
    return std::int64_t(number) >= 0 ? Literal(std::int64_t(number)) : Literal(number);
}

double readReal(const QString& text, const Type& type)
{
    bool valid = false;
    double number = text.toDouble(&valid);
    if (const auto digits = readDigits(text); digits && !valid)
        number = double(*digits);
    else if (!valid)
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not a number.").arg(text));
    // The line carries 21.6 as 21.600000381..., which is what someone who writes 21.6 is looking for.
    const bool single = type.signal ? type.signal->scaling.isNone() && type.signal->type.size == sizeof(float)
                                    : type.field && type.field->type == FieldType::Real;
    return single && std::abs(number) <= std::numeric_limits<float>::max() ? float(number) : number;
}

std::int64_t nanosecondsOf(const QString& fraction)
{
    return fraction.leftJustified(9, '0', true).toLongLong();
}

// "2024-05-01 13:05:00.25", or Wireshark's "May 1, 2024 13:05:00.25". Local time, unless a zone follows.
std::optional<std::int64_t> readDate(const QString& text)
{
    static const QRegularExpression monthFirst(R"(^\w{3} \d\d?, \d{4})");
    QString plain = text.simplified();
    if (const QString day = monthFirst.match(plain).captured(); !day.isEmpty())
        plain.replace(0, day.size(), QLocale::c().toDate(day, "MMM d, yyyy").toString(Qt::ISODate));
    try {
        if (const auto time = measure::TypedTime::parse(plain); time.hasDate())
            return time.resolve({}, {}).time_since_epoch().count();
    } catch (const Error&) {
        // The caller names all that a filter takes for a time.
    }
    return {};
}

std::int64_t readTime(const QString& text)
{
    // Digit by digit, because a double cannot hold a calendar time to the nanosecond.
    static const QRegularExpression seconds(R"(^(?=\.?\d)(\d{0,9}|[0-8]\d{9})(?:\.(\d*))?$)");
    if (const auto parts = seconds.match(text); parts.hasMatch())
        return parts.captured(1).toLongLong() * Duration(1s).count() + nanosecondsOf(parts.captured(2));
    if (const auto date = readDate(text))
        return *date;
    try {
        return typed::duration(text).count();
    } catch (const Error&) {
        throw Error(
            Error::Kind::Input, Tr::tr("\"%1\" is not a time.").arg(text),
            Tr::tr("Write seconds, or a length such as 500ms. To compare with frame.time, write a clock "
                   "time such as 13:05 or \"2024-05-01 13:05\"."));
    }
}

std::optional<std::int64_t> readIpv4(const QString& text)
{
    const QStringList parts = text.split('.');
    std::int64_t address = 0;
    for (const QString& part : parts) {
        bool valid = false;
        const uint byte = part.toUInt(&valid);
        if (!valid || byte > 0xFF || parts.size() != 4)
            return {};
        address = address << 8 | byte;
    }
    return address;
}

std::optional<std::string> readIpv6Groups(const QString& text)
{
    std::string bytes;
    for (const QString& group : text.isEmpty() ? QStringList() : text.split(':')) {
        bool valid = false;
        const std::int64_t word = group.toUShort(&valid, 16);
        const std::optional<std::int64_t> ipv4 = readIpv4(group);
        if (!valid && !ipv4)
            return {};
        for (int shift = ipv4 ? 24 : 8; shift >= 0; shift -= 8)
            bytes += char(ipv4.value_or(word) >> shift);
    }
    return bytes;
}

std::optional<std::string> readIpv6(const QString& text)
{
    constexpr std::size_t size = 16;
    const QStringList halves = text.split("::");
    const auto head = readIpv6Groups(halves.front());
    const auto tail = halves.size() == 2 ? readIpv6Groups(halves.back()) : std::string();
    if (!head || !tail || halves.size() > 2)
        return {};
    const std::size_t given = head->size() + tail->size();
    if (halves.size() == 2 ? given >= size : given != size)
        return {};
    return *head + std::string(size - given, '\0') + *tail;
}

// "cd:82", "cd-82", "cd.82", "cd82", "0xcd". A colon in front keeps it from being taken for a field.
std::string readBytes(const QString& text, const Type& type)
{
    static const QRegularExpression separator("[:.-]");
    static const QRegularExpression group("^(?:0x)?([0-9a-f]|(?:[0-9a-f]{2})+)$",
                                          QRegularExpression::CaseInsensitiveOption);
    std::string bytes;
    for (const QString& part : text.mid(text.startsWith(':') ? 1 : 0).split(separator)) {
        const QRegularExpressionMatch digits = group.match(part);
        if (!digits.hasMatch()) {
            const QString hint = hintOnDecimal(text, type);
            throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not a sequence of bytes.").arg(text),
                        hint.isEmpty()
                            ? Tr::tr("Write bytes in hexadecimal, as in cd:82, and text in quotes.")
                            : hint);
        }
        bytes += QByteArray::fromHex(digits.captured(1).toLatin1()).toStdString();
    }
    return bytes;
}

template <class Address>
Literal required(const std::optional<Address>& address, const QString& text, const Type& type)
{
    if (!address)
        throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not %2.").arg(text, type.description()));
    return *address;
}

Literal readAs(const Token& token, const Type& type, const NameSource& nodes)
{
    const bool quoted = token.symbol != Symbol::Word;
    const QString text = quoted ? QString::fromStdString(token.bytes) : token.text;
    switch (type.kind) {
    case Kind::Integer:
        if (token.symbol == Symbol::Character)
            return std::int64_t(std::uint8_t(token.bytes.front()));
        return readInteger(text, quoted, type, nodes);
    case Kind::Real: return readReal(text, type);
    case Kind::Time: return readTime(text);
    case Kind::Ipv4: return required(readIpv4(text), text, type);
    case Kind::Ipv6: return required(readIpv6(text), text, type);
    case Kind::Bytes: return quoted ? token.bytes : readBytes(text, type);
    case Kind::Text: break;
    }
    return quoted ? token.bytes : text.toStdString();
}

} // namespace

Literal readLiteral(const Token& token, const Type& type, const NameSource& nodes)
{
    try {
        return readAs(token, type, nodes);
    } catch (const Error& error) {
        throw SyntaxError(token.place, error.message(), error.remedy());
    }
}

std::optional<std::int64_t> namedValue(const QString& name, const Type& type)
{
    if (type.signal)
        return type.signal->rawNamed(name);
    if (!type.field || !type.field->names)
        return {};
    if (const auto exact = type.field->names->valueOf(name.toStdString()))
        return exact;
    const QString wanted = typed::folded(name);
    for (const decode::Name& entry : type.field->names->entries) {
        if (typed::folded(QString::fromUtf8(entry.text)) == wanted)
            return entry.value;
    }

    // A company goes by the first words of its name.
    const auto begins = [&](const decode::Name& entry) {
        const QString whole = QString::fromUtf8(entry.text).remove(',');
        return whole.startsWith(name + ' ', Qt::CaseInsensitive)
            || whole.startsWith("The " + name, Qt::CaseInsensitive);
    };
    const auto entries = type.field->names->entries;
    if (name.size() > 2 && std::ranges::count_if(entries, begins) == 1)
        return std::ranges::find_if(entries, begins)->value;
    return {};
}

QString hintOnDecimal(const QString& text, const Type& type)
{
    static const QRegularExpression decimal(R"(\A[1-9]\d{0,17}\z)");
    constexpr qsizetype longestNumber = 8;
    if (text.contains(decimal) && (text.size() > 1 || type.size > 1)) {
        const QByteArray bytes = QByteArray::fromHex(QByteArray::number(text.toULongLong(), 16))
                                     .rightJustified(std::min(type.size, longestNumber), '\0');
        return Tr::tr("A slice is compared as bytes, so %1 is read as hexadecimal. For the decimal number, "
                      "write %2, or "
                      "name these bytes as a signal.")
            .arg(text, bytes.size() == 1 ? "0x" + toHex(viewOf(bytes)) : toHex(viewOf(bytes), ':'));
    }
    return {};
}

std::optional<std::pair<Literal, Literal>> readSubnet(const Token& token, const Type& type)
{
    if (token.symbol != Symbol::Word || !token.text.contains('/')
        || (type.kind != Kind::Ipv4 && type.kind != Kind::Ipv6))
        return {};
    const uint size = type.kind == Kind::Ipv4 ? 32 : 128;
    bool valid = false;
    const uint prefix = token.text.section('/', 1).toUInt(&valid);
    if (!valid || prefix > size)
        throw SyntaxError(token.place, Tr::tr("The number after / counts bits, from 0 to %1.").arg(size));

    const Literal address = readLiteral({Symbol::Word, token.place, token.text.section('/', 0, 0)}, type, {});
    if (const auto* ipv4 = std::get_if<std::int64_t>(&address)) {
        const std::int64_t hostBits = (std::int64_t(1) << (size - prefix)) - 1;
        return std::pair<Literal, Literal>(*ipv4 & ~hostBits, *ipv4 | hostBits);
    }
    std::string first = std::get<std::string>(address);
    std::string last = first;
    for (uint bit = prefix; bit < size; ++bit) {
        first[bit / 8] = char(first[bit / 8] & ~(0x80 >> bit % 8));
        last[bit / 8] = char(last[bit / 8] | 0x80 >> bit % 8);
    }
    return std::pair<Literal, Literal>(first, last);
}

} // namespace arcscope::filter
