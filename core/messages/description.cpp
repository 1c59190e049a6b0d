#include "core/messages/description.h"

#include "core/arcnet/packet.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

namespace arcscope::messages {

namespace {

std::vector<const Message*> inOrderOfPrecedence(std::span<const Message> messages)
{
    std::vector<const Message*> ordered;
    ordered.reserve(messages.size());
    for (const Message& message : messages)
        ordered.push_back(&message);
    std::ranges::stable_sort(ordered, std::greater(), [](const Message* message) {
        const Match& match = message->match;
        return std::pair(match.starts.size() - match.anyAt.size(),
                         match.from.has_value() + match.to.has_value() + match.length.has_value());
    });
    return ordered;
}

} // namespace

void Match::parseStarts(const QString& text)
{
    static const QRegularExpression wildcard(R"(\?\?|(?<![0-9a-f])xx)",
                                             QRegularExpression::CaseInsensitiveOption);
    starts.clear();
    anyAt.clear();
    const QStringList parts = text.split(wildcard);
    for (qsizetype i = 0; i < parts.size(); ++i) {
        if (i > 0) {
            anyAt.insert(starts.size());
            starts.push_back(0);
        }
        if (parts.size() == 1 || std::ranges::any_of(parts[i], [](QChar each) {
                return each.isLetterOrNumber() || each == '?';
            }))
            std::ranges::copy(typed::hexBytes(parts[i]), std::back_inserter(starts));
    }
}

QString Match::startsText() const
{
    QString text = toHex(starts, ' ');
    for (const std::size_t offset : anyAt)
        text.replace(3 * qsizetype(offset), 2, "??");
    return text;
}

bool Match::begins(ByteView data) const
{
    if (data.size() < starts.size())
        return false;
    for (std::size_t i = 0; i < starts.size(); ++i) {
        if (data[i] != starts[i] && !anyAt.contains(i))
            return false;
    }
    return true;
}

bool Match::fits(const trace::Record& record) const
{
    const ByteView data = record.data();
    const std::size_t cutOff = record.isCutShort() ? record.originalLength - record.frame.size() : 0;
    return record.isPacket() && !data.empty() && from.value_or(record.source()) == record.source()
        && to.value_or(record.destination()) == record.destination()
        && (!length || length == data.size() + cutOff) && begins(data);
}

QString Match::filter() const
{
    QStringList tests;
    if (from)
        tests << "arcnet.src == " + from->toString();
    if (to)
        tests << "arcnet.dst == " + to->toString();
    for (std::size_t i = 0; i < starts.size() && !anyAt.empty(); ++i) {
        if (!anyAt.contains(i))
            tests << QString("arcnet.data[%1] == %2").arg(i).arg(hexByte(starts[i]));
    }
    if (!starts.empty() && anyAt.empty()) {
        tests << QString("arcnet.data[0:%1] == %2")
                     .arg(starts.size())
                     .arg(starts.size() == 1 ? hexByte(starts.front()) : toHex(starts, ':'));
    }
    if (length)
        tests << QString("arcnet.len == %1").arg(*length);
    return tests.isEmpty() ? "arcnet" : tests.join(" && ");
}

QString Match::label() const
{
    const QString receiver = !to ? "*" : to->isBroadcast() ? Tr::tr("all") : to->toString();
    const QString ends = (from ? from->toString() : "*") + " → " + receiver;
    return starts.empty() ? ends : ends + ", " + startsText();
}

const Signal* Message::signalNamed(const QString& signalName) const
{
    const auto found = std::ranges::find(signalList, signalName, &Signal::name);
    return found == signalList.end() ? nullptr : &*found;
}

const Signal* Message::counter() const
{
    const auto found = std::ranges::find(signalList, true, &Signal::isCounter);
    return found == signalList.end() ? nullptr : &*found;
}

const Signal* Message::badChecksumIn(const trace::Record& packet) const
{
    const auto found = std::ranges::find_if(signalList, [&packet](const Signal& signal) {
        if (!signal.checksum)
            return false;
        const std::optional<Raw> raw = signal.rawIn(packet.data());
        return raw ? (*raw & signal.mask()) != signal.expectedIn(packet.data()) : !packet.isCutShort();
    });
    return found == signalList.end() ? nullptr : &*found;
}

Bytes Message::emptyData() const
{
    std::size_t needed = std::max<std::size_t>(match.starts.size(), 1);
    for (const Signal& signal : signalList)
        needed = std::max(needed, signal.end());
    Bytes data = match.starts;
    data.resize(match.length.value_or(arcnet::isValidLength(needed) ? needed : arcnet::shortestLongPacket));
    return data;
}

bool Message::canBe(ByteView data) const
{
    return arcnet::isValidLength(data.size()) && match.length.value_or(data.size()) == data.size()
        && match.begins(data)
        && std::ranges::all_of(signalList, [&](const Signal& signal) { return signal.end() <= data.size(); });
}

void Message::setSignals(ByteSpan data, std::span<const std::pair<QString, QString>> values) const
{
    if (!canBe(data)) {
        throw Error(Error::Kind::Input, Tr::tr("These bytes are not the message “%1”.").arg(name),
                    match.begins(data) ? Tr::tr("It needs %Ln byte(s).", nullptr, emptyData().size())
                                       : Tr::tr("It starts with %1.").arg(match.startsText()));
    }
    QStringList names;
    for (const Signal& signal : signalList)
        names << signal.name;
    for (const auto& [signalName, text] : values) {
        const Signal* exact = signalNamed(signalName);
        const Signal& signal = exact ? *exact : signalList[std::size_t(typed::choice(signalName, names))];
        try {
            if (signal.checksum)
                throw Error(Error::Kind::Input, Tr::tr("A checksum is calculated, and cannot be entered."));
            signal.write(signal.parseValue(text), data);
        } catch (const Error& error) {
            throw error.at(signal.name);
        }
    }
    for (const Signal& signal : signalList) {
        try {
            if (!signal.checksum)
                signal.checkRange(signal.valueIn(data).value());
        } catch (const Error& error) {
            throw error.at(signal.name);
        }
    }
    advance(data, 0);
}

QString Message::valuesText(ByteView data) const
{
    QStringList values;
    for (const Signal& signal : signalList) {
        if (const std::optional<Raw> raw = signal.checksum ? std::nullopt : signal.rawIn(data))
            values << signal.name + ' ' + signal.text(*raw);
    }
    return values.join(", ");
}

void Message::advance(ByteSpan data, std::uint64_t cycles) const
{
    std::multimap<std::size_t, const Signal*> byOffset; // a later one covers the earlier
    for (const Signal& signal : signalList) {
        const std::optional<Raw> raw = signal.isAutomatic() ? signal.rawIn(data) : std::nullopt;
        if (raw && signal.isCounter)
            signal.write(*raw + cycles, data);
        else if (raw)
            byOffset.emplace(signal.offset, &signal);
    }
    for (const auto& [offset, signal] : byOffset)
        signal->write(signal->expectedIn(data), data);
}

Description::Description(std::vector<Message> messages, QStringList comments)
{
    auto data = std::make_shared<Data>(Data{std::move(messages), std::move(comments)});
    for (const Message* message : inOrderOfPrecedence(data->messages)) {
        for (std::size_t source = 0; source < data->bySource.size(); ++source) {
            if (!message->match.from || message->match.from->value() == source)
                data->bySource[source].push_back(message);
        }
    }
    m_data = std::move(data);
}

const Message* Description::named(const QString& name) const
{
    const auto messages = all();
    const auto found = std::ranges::find(messages, name, &Message::name);
    return found == messages.end() ? nullptr : &*found;
}

std::shared_ptr<const Message> Description::choose(const QString& typedName) const
{
    if (isEmpty()) {
        throw Error(Error::Kind::Input, Tr::tr("No message is described."),
                    Tr::tr("This needs a message description."));
    }
    QStringList names;
    for (const Message& message : all())
        names << message.name;
    const Message* exact = named(typedName.trimmed());
    return {m_data, exact ? exact : &all()[std::size_t(typed::choice(typedName, names))]};
}

const Message* Description::search(const trace::Record& record) const
{
    if (record.outcome.isBad()) // nothing in it can be believed
        return nullptr;
    for (const Message* message : m_data->bySource[record.source().value()]) {
        if (message->match.fits(record))
            return message;
    }
    return nullptr;
}

std::vector<const Message*> Description::byPrecedence() const
{
    return inOrderOfPrecedence(all());
}

bool Description::operator==(const Description& other) const
{
    return m_data == other.m_data
        || (std::ranges::equal(all(), other.all()) && comments() == other.comments());
}

} // namespace arcscope::messages
