#include "core/messages/description_file.h"

#include "core/arcnet/packet.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/platform/file_system.h"

#include <QFile>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace arcscope::messages {

namespace {

constexpr qint64 descriptionFormat = 1;

// Wireshark allows no more in the name of a field.
QString parseName(const QString& text)
{
    static const QRegularExpression form(R"(\A[A-Za-z]([\w-]*\w)?\z)");
    QString name = text.trimmed();
    if (name.size() > longestName)
        throw Error(Error::Kind::Input, Tr::tr("A name may have %1 characters at most.").arg(longestName));
    if (!name.contains(form)) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” cannot be a name in a filter.").arg(name),
                    Tr::tr("Begin with a letter, and use only a to z, digits, _ and -, as in oil_pressure."));
    }
    return name;
}

// The words of the filter language, and the names of the protocols that are built in.
bool isReserved(const QString& name)
{
    static const QStringList words =
        QString("or xor and not any all eq any_eq all_eq ne all_ne any_ne lt le gt ge contains matches in "
                "bitwise_and bitand frame event line arcnet eth llc arp ip ipv6 icmp icmpv6 udp tcp bvlc "
                "bacnet bacapp data message padding damage")
            .split(' ');
    return words.contains(name, Qt::CaseInsensitive);
}

std::size_t parseOffset(const QString& text)
{
    return std::size_t(typed::integer(text, 0, arcnet::longestPacket - 1));
}

// "period = 100" is more likely to mean milliseconds than the seconds that a bare number is elsewhere.
Duration parseTimeWithUnit(const QString& text)
{
    if (const auto number = typed::quantity(text); number && number->unit.isEmpty()) {
        throw Error(Error::Kind::Input, Tr::tr("“%1” has no unit.").arg(text),
                    Tr::tr("Write %1ms or %1s.").arg(text.trimmed()));
    }
    const Duration time = typed::duration(text);
    if (time < 10us || time > 24h)
        throw Error(Error::Kind::Input, Tr::tr("%1 is out of range.").arg(text),
                    Tr::tr("It must be from 10 µs to a day."));
    return time;
}

// Also "1/256".
double parseScale(const QString& text)
{
    const QStringList parts = text.split('/');
    const double scale =
        parts.size() == 2 ? typed::real(parts[0]) / typed::real(parts[1]) : typed::real(text);
    if (!std::isnormal(scale))
        throw Error(Error::Kind::Input, Tr::tr("“%1” cannot be a scale.").arg(text),
                    Tr::tr("Write it like 0.01 or 1/256."));
    return scale;
}

QString parseLabel(const QString& text)
{
    if (text.size() > longestName)
        throw Error(Error::Kind::Input, Tr::tr("A name may have %1 characters at most.").arg(longestName));
    return spelledOut(text.simplified());
}

void readRole(const TomlTable& table, Signal& signal)
{
    const auto role =
        table.get("role", [](const QString& text) { return typed::choice(text, roleKeywords()); });
    signal.isCounter = role == 0;
    signal.checksum = role > 0 ? &allChecksums.at(std::size_t(*role - 1)) : nullptr;
    if (role && !signal.isWhole())
        table.refuse("role", Tr::tr("A counter or a checksum is a whole number, with no scale or bias."));
    if (!signal.checksum) {
        if (table.has("checks_from"))
            table.refuse("checks_from", Tr::tr("Only a checksum has “checks_from”."));
        return;
    }
    if (signal.width() != int(8 * signal.checksum->size)) {
        table.refuse("role",
                     Tr::tr("%1 takes %2 bits, and this signal has %3.")
                         .arg(signal.checksum->keyword)
                         .arg(8 * signal.checksum->size)
                         .arg(signal.width()),
                     Tr::tr("Change its type."));
    }
    signal.checksFrom = table.get("checks_from", parseOffset).value_or(0);
    if (signal.checksFrom >= signal.offset)
        table.refuse("role", Tr::tr("A checksum covers the bytes before it, and this one has none."));
}

void readValueNames(const TomlTable& table, Signal& signal)
{
    const TomlTable::Pairs pairs = table.pairs("values");
    if (!pairs.empty() && !signal.isWhole())
        table.refuse("values", Tr::tr("Only a whole number with no scale or bias can have named values."));
    if (pairs.size() > maxValueNames)
        table.refuse("values", Tr::tr("A signal may have %1 named values at most.").arg(maxValueNames));
    const auto highest =
        qint64(signal.isSigned() || signal.width() == 64 ? signal.mask() >> 1 : signal.mask());
    for (const auto& [number, name] : pairs) {
        try {
            const qint64 raw = typed::integer(number, signal.isSigned() ? -highest - 1 : 0, highest);
            if (name.trimmed().isEmpty())
                throw Error(Error::Kind::Input, Tr::tr("%1 has no name.").arg(raw));
            if (!signal.names.emplace(raw, parseLabel(name)).second)
                throw Error(Error::Kind::Input, Tr::tr("%1 has two names.").arg(raw));
        } catch (const Error& error) {
            table.refuse("values", "values: " + error.message(), error.remedy());
        }
    }
}

void checkFit(const TomlTable& table, const QString& key, const Signal& signal, const Match& match)
{
    if (const std::size_t length = match.length.value_or(arcnet::longestPacket); signal.end() > length) {
        table.refuse(key,
                     Tr::tr("“%1” reaches to offset %2, and the message ends at offset %3.")
                         .arg(signal.name)
                         .arg(signal.end() - 1)
                         .arg(length - 1));
    }
}

template <typename Named>
void checkUnique(const TomlTable& table, const QString& name, std::span<const Named> others)
{
    for (const Named& other : others) {
        if (other.name.compare(name, Qt::CaseInsensitive) == 0)
            table.refuse("name", Tr::tr("The name “%1” is used already.").arg(other.name));
    }
}

Description readDescription(const TomlTable& file)
{
    const auto format = file.checkFormat(descriptionFormat);
    if (file.has("signal")) {
        file.refuse("signal", Tr::tr("A signal belongs to a message."),
                    Tr::tr("Write [[message.signal]] below its [[message]]."));
    }
    file.allowOnly({"format", "message"});
    if (!format && !file.has("message"))
        file.refuse({}, Tr::tr("The file has no [[message]]."));

    std::vector<Message> messages;
    for (const TomlTable& table : file.tables("message")) {
        Message message = readMessage(table, messages);
        for (const TomlTable& signal : table.tables("signal"))
            message.signalList.push_back(readSignal(signal, message));
        messages.push_back(std::move(message));
    }
    return Description(std::move(messages), file.comments());
}

QString realText(double number)
{
    return QString::number(number, 'g', QLocale::FloatingPointShortest);
}

// "1/3" and not 0.3333333333333333.
QString scaleText(double scale)
{
    const double divisor = std::round(1 / scale);
    const QString fraction = "1/" + realText(divisor);
    return 1 / divisor == scale && fraction.size() + 2 < realText(scale).size() ? fraction : realText(scale);
}

QString namesText(const Signal& signal)
{
    QStringList entries;
    for (const auto& [raw, name] : signal.names)
        entries << QString::number(raw) + " = " + tomlString(name);
    return entries.join(", ");
}

QString commentLines(const QStringList& comments)
{
    return comments.isEmpty() ? QString() : comments.join('\n') + '\n';
}

QString tableText(const char* heading, const QStringList& comments, const TomlTable::Pairs& keys)
{
    static const QStringList numbers{"from", "to",  "length", "offset",     "scale",
                                     "bias", "min", "max",    "checks_from"};
    QString text = '\n' + commentLines(comments) + heading + '\n';
    for (const auto& [key, value] : keys) {
        if (!value.isEmpty()) {
            text += key + " = "
                + (key == "values"                                     ? "{ " + value + " }"
                       : numbers.contains(key) && !value.contains('/') ? value
                                                                       : tomlString(value))
                + '\n';
        }
    }
    return text;
}

} // namespace

QString descriptionPath(const QString& nameOrPath)
{
    const QString builtIn = ":/messages/" + nameOrPath + ".toml";
    return !platform::exists(nameOrPath) && QFile::exists(builtIn) ? builtIn : nameOrPath;
}

bool isBuiltIn(const QString& path)
{
    return path.startsWith(":/");
}

Description loadDescription(const QString& nameOrPath)
{
    return readDescription(TomlTable::load(descriptionPath(nameOrPath)));
}

Description parseDescription(const QByteArray& text, const QString& fileName)
{
    return readDescription(TomlTable::parse(text, fileName));
}

QByteArray toToml(const Description& description)
{
    QString text = commentLines(description.comments()) + QString("format = %1\n").arg(descriptionFormat);
    for (const Message& message : description.all()) {
        text += tableText("[[message]]", message.comments, keysOf(message));
        for (const Signal& signal : message.signalList)
            text += tableText("[[message.signal]]", signal.comments, keysOf(signal));
    }
    return text.toUtf8();
}

TomlTable::Pairs keysOf(const Message& message)
{
    const Match& match = message.match;
    return {{"name", message.name},
            {"from", match.from ? match.from->toString() : QString()},
            {"to", match.to ? match.to->toString() : QString()},
            {"starts", match.startsText()},
            {"length", match.length ? QString::number(*match.length) : QString()},
            {"period", message.period ? exactTime(*message.period) : QString()},
            {"tolerance", message.tolerance ? exactTime(*message.tolerance) : QString()}};
}

TomlTable::Pairs keysOf(const Signal& signal)
{
    const Scaling& scaling = signal.scaling;
    return {{"name", signal.name},
            {"offset", QString::number(signal.offset)},
            {"type", signal.type.keyword()},
            {"bits", signal.bits ? signal.bits->toString() : QString()},
            {"scale", scaling.scale() == 1 ? QString() : scaleText(scaling.scale())},
            {"bias", scaling.bias() == 0 ? QString() : realText(scaling.bias())},
            {"unit", signal.unit},
            {"min", signal.min ? realText(*signal.min) : QString()},
            {"max", signal.max ? realText(*signal.max) : QString()},
            {"values", namesText(signal)},
            {"role",
             signal.checksum        ? signal.checksum->keyword
                 : signal.isCounter ? "counter"
                                    : ""},
            {"checks_from", signal.checksFrom > 0 ? QString::number(signal.checksFrom) : QString()}};
}

QStringList roleKeywords()
{
    QStringList keywords{"counter"};
    for (const Checksum& checksum : allChecksums)
        keywords << checksum.keyword;
    return keywords;
}

Message readMessage(const TomlTable& table, std::span<const Message> others, std::vector<Signal> signalList)
{
    table.allowOnly({"name", "from", "to", "starts", "length", "period", "tolerance", "signal"});
    if (others.size() == maxMessages)
        table.refuse({}, Tr::tr("A description may have %1 messages at most.").arg(maxMessages));
    Message message{.name = table.require("name", parseName, R"("drive")"),
                    .match = {table.get("from", arcnet::parseNodeId),
                              table.get("to", arcnet::parseDestination),
                              table.get("length", arcnet::parseLength)},
                    .period = table.get("period", parseTimeWithUnit),
                    .tolerance = table.get("tolerance", parseTimeWithUnit),
                    .signalList = std::move(signalList),
                    .comments = table.comments()};
    table.get("starts", [&message](const QString& text) {
        message.match.parseStarts(text);
        return true;
    });
    if (isReserved(message.name)) {
        table.refuse("name", Tr::tr("“%1” already has a meaning in filters.").arg(message.name),
                     Tr::tr("Choose another name, such as my_%1.").arg(message.name));
    }
    checkUnique(table, message.name, others);
    if (message.match.starts.size() > message.match.length.value_or(arcnet::longestPacket))
        table.refuse("starts", Tr::tr("“starts” has more bytes than the message's length."));
    if (message.tolerance && *message.tolerance >= message.period.value_or(0s))
        table.refuse("tolerance", Tr::tr("A tolerance needs a period, and must be shorter than that."));
    if (const auto same = std::ranges::find(others, message.match, &Message::match); same != others.end()) {
        table.refuse({}, Tr::tr("“%1” describes the same packets as “%2”.").arg(message.name, same->name),
                     Tr::tr("Make them differ in from, to, starts or length."));
    }
    for (const Signal& signal : message.signalList)
        checkFit(table, "length", signal, message.match);
    return message;
}

Signal readSignal(const TomlTable& table, const Message& message)
{
    table.allowOnly({"name", "offset", "type", "bits", "scale", "bias", "unit", "min", "max", "values",
                     "role", "checks_from"});
    if (message.signalList.size() == maxSignalsInMessage)
        table.refuse({}, Tr::tr("A message may have %1 signals at most.").arg(maxSignalsInMessage));
    Signal signal{
        .name = table.require("name", parseName, R"("speed")"),
        .offset = table.require("offset", parseOffset, "4"),
        .type = table.require("type", NumberType::parse, R"("i16be")"),
        .bits = table.get("bits", BitRange::parse),
        .scaling = {table.get("scale", parseScale).value_or(1), table.get("bias", typed::real).value_or(0)},
        .unit = table.get("unit", parseLabel).value_or(QString()),
        .min = table.get("min", typed::real),
        .max = table.get("max", typed::real),
        .comments = table.comments()};
    checkUnique(table, signal.name, std::span(message.signalList));
    checkFit(table, "offset", signal, message.match);
    if (signal.bits && signal.isFloat())
        table.refuse("bits", Tr::tr("Only a whole number can be split into bits."));
    if (const auto count = int(8 * signal.type.size);
        signal.bits && signal.bits->first + signal.bits->count > count)
        table.refuse("bits",
                     Tr::tr("%1 has only the bits 0 to %2.").arg(signal.type.keyword()).arg(count - 1));
    if (const auto [lowest, highest] = signal.range(); lowest > highest)
        table.refuse(signal.min ? "min" : "max",
                     Tr::tr("The signal can have no value between “min” and “max”."));
    readValueNames(table, signal);
    readRole(table, signal);
    return signal;
}

} // namespace arcscope::messages
