#include "core/messages/description.h"

#include "core/arcnet/packet.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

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
        return std::pair(match.starts.size(),
                         match.from.has_value() + match.to.has_value() + match.length.has_value());
    });
    return ordered;
}

} // namespace

bool Match::fits(const trace::Record& record) const
{
    const ByteView data = record.data();
    const std::size_t cutOff = record.isCutShort() ? record.originalLength - record.frame.size() : 0;
    return record.isPacket() && !data.empty() && from.value_or(record.source()) == record.source()
        && to.value_or(record.destination()) == record.destination()
        && (!length || length == data.size() + cutOff) && data.size() >= starts.size()
        && std::ranges::mismatch(starts, data).in1 == starts.end();
}

QString Match::filter() const
{
    QStringList tests;
    if (from)
        tests << "arcnet.src == " + from->toString();
    if (to)
        tests << "arcnet.dst == " + to->toString();
    if (!starts.empty()) {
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
    return starts.empty() ? ends : ends + ", " + toHex(starts, ' ');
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

const Signal* Message::badChecksumIn(ByteView data) const
{
    const auto found = std::ranges::find_if(signalList, [data](const Signal& signal) {
        const std::optional<Raw> raw = signal.checksum ? signal.rawIn(data) : std::nullopt;
        return raw && (*raw & signal.mask()) != signal.expectedIn(data);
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
        && std::ranges::mismatch(match.starts, data).in1 == match.starts.end()
        && std::ranges::all_of(signalList, [&](const Signal& signal) { return signal.end() <= data.size(); });
}

void Message::setSignals(ByteSpan data, std::span<const std::pair<QString, QString>> values) const
{
    if (!canBe(data)) {
        throw Error(Error::Kind::Input, Tr::tr("These bytes are not the message “%1”.").arg(name),
                    Tr::tr("Check how they start, and their length."));
    }
    QStringList names;
    for (const Signal& signal : signalList)
        names << signal.name;
    for (const auto& [signalName, text] : values) {
        const Signal* exact = signalNamed(signalName);
        const Signal& signal = exact ? *exact : signalList[std::size_t(typed::choice(signalName, names))];
        try {
            if (signal.checksum)
                throw Error(Error::Kind::Input, Tr::tr("A checksum is worked out, and cannot be given."));
            signal.write(signal.parseValue(text), data);
        } catch (const Error& error) {
            throw error.at(signal.name);
        }
    }
    advance(data, 0);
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
