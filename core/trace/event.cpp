#include "core/trace/event.h"

#include "core/base/error.h"

#include <QStringList>

namespace arcscope::trace {

namespace event {
namespace {

// How a key is stored and read.
enum class Presence : std::uint8_t {
    Usual,    // written unless it is an empty text or optional
    Always,   // written even when it is an empty text
    Required, // always written, and without it the line is not of this kind
    IfTrue,
};

// The keys of each kind, in the stored order. The parser and the formatter both follow this one list.
// clang-format off
template <class Kind, class Key> void forEachKey(Kind& e, Key& key)
{
    using K = std::remove_const_t<Kind>;
    using enum Presence;
    if constexpr (std::same_as<K, Settings>) {
        key("mode", e.mode); key("rate", e.rate); key("id", e.id); key("timeouts", e.timeouts);
        key("signalling", e.signalling); key("chip", e.chip); key("capabilities", e.capabilities);
    } else if constexpr (std::same_as<K, CaptureStarted>) {
        key("format", e.format); key("program", e.program); key("device", e.device);
        key("emulated", e.emulated); forEachKey(e.settings, key); key.placeRestated(); key("part", e.part);
        key("began", e.began);
    } else if constexpr (std::same_as<K, CaptureStopped>) {
        key("packets", e.packets);
    } else if constexpr (std::same_as<K, Attached>) {
        forEachKey(e.settings, key);
    } else if constexpr (std::same_as<K, AdapterLost> || std::same_as<K, LeftRing>) {
        key("cause", e.cause);
    } else if constexpr (std::same_as<K, AdapterNote>) {
        key("code", e.code); key("text", e.text); key("bytes", e.bytes);
    } else if constexpr (std::same_as<K, PossibleLoss>) {
        key("cause", e.cause); key("packets", e.packets); key("span_us", e.span); key("events", e.events);
        key("bytes", e.bytes);
    } else if constexpr (std::same_as<K, DeafSpells>) {
        key("count", e.count, Required); key("since_us", e.since, Required); key("every_us", e.every, Required);
        key("window_us", e.window, Required); key("length_us", e.length, Required);
    } else if constexpr (std::same_as<K, ClockStep>) {
        key("step_us", e.step, Required); key("offset_us", e.offset);
    } else if constexpr (std::same_as<K, Triggered>) {
        key("filter", e.filter); key("before_us", e.before); key("after_us", e.after);
    } else if constexpr (std::same_as<K, Skipped>) {
        key("packets", e.packets); key("span_us", e.span);
    } else if constexpr (std::same_as<K, Reconfiguration>) {
        key("own", e.own); key("by_adapter", e.byAdapter, IfTrue); key("burst", e.burst);
        key("holder", e.holder); key("count", e.count); key("first", e.first, IfTrue);
    } else if constexpr (std::same_as<K, Joined>) {
        key("id", e.id);
    } else if constexpr (std::same_as<K, Line>) {
        key("state", e.state, Required); key("diagnostic", e.diagnostic);
    } else if constexpr (std::same_as<K, Map>) {
        key("nodes", e.nodes, Required); key("sweep_us", e.sweep); key("rotation_us", e.rotation);
        key("measured", e.measured);
    } else if constexpr (std::same_as<K, NodeLeft>) {
        key("id", e.id, Required); key("silent_us", e.silent); key("how", e.how);
    } else if constexpr (std::same_as<K, NodeJoined> || std::same_as<K, NoAnswer>) {
        key("id", e.id, Required);
    } else if constexpr (std::same_as<K, Sent>) {
        key("to", e.to); key("length", e.length); key("result", e.result, Required); key("took_us", e.took);
        key("bytes", e.bytes);
    } else if constexpr (std::same_as<K, RegisterWrite>) {
        key("register", e.key); key("value", e.value, Required); key("was", e.was);
    } else if constexpr (std::same_as<K, Probe>) {
        key("state", e.state, Required); key("nodes", e.nodes);
    } else if constexpr (std::same_as<K, Name>) {
        key("id", e.id, Required); key("name", e.name, Always); key("segment", e.segment);
        key("location", e.location); key("notes", e.notes);
    } else if constexpr (std::same_as<K, Marker>) {
        key("number", e.number); key("text", e.text, Always);
    } else if constexpr (std::same_as<K, MarkerNote>) {
        key("marker", e.marker); key("text", e.text, Always);
    } else if constexpr (std::same_as<K, Tap>) {
        key("channel", e.channel); key("sample_rate", e.sampleRate); key("pulses", e.pulses); key("crc", e.crc);
        key("timeouts", e.timeouts);
    } else if constexpr (std::same_as<K, Frame>) {
        key("type", e.kind, Required); key("status", e.status, Required); key("from", e.from); key("to", e.to);
        key("length_ns", e.length); key("unanswered", e.unanswered, IfTrue); key("cut", e.cut, IfTrue);
    } else if constexpr (std::same_as<K, Frames>) {
        key("list", e.list, Required);
    } else if constexpr (std::same_as<K, Rotations>) {
        key("span_us", e.span, Required); key("tokens", e.tokens); key("count", e.count); key("mean_ns", e.mean);
        key("shortest_ns", e.shortest); key("longest_ns", e.longest); key("damaged", e.damaged);
        key("misread", e.misread); key("glitches", e.glitches); key("left_out", e.leftOut);
    } else if constexpr (std::same_as<K, NodeCounts>) {
        key("span_us", e.span, Required); key("nodes", e.nodes, Required);
        for (std::size_t i = 0; i < e.columns.size(); ++i)
            key(nodeCountKeys[i].first, e.columns[i]);
    } else if constexpr (std::same_as<K, Naks>) {
        key("id", e.id, Required); key("count", e.count, Required); key("since_us", e.since, Required);
        key("last_us", e.last); key("over", e.over, IfTrue);
    } else if constexpr (std::same_as<K, Samples>) {
        key("since_ns", e.since, Required); key("rate", e.rate, Required); key("level", e.level, Required);
        key("runs", e.runs, Required);
    } else {
        static_assert(std::same_as<K, Skipping> || std::same_as<K, Other>, "List the keys of the new kind.");
    }
}
// clang-format on

// The stored words of an enumeration, in its order.
QStringList wordsOf(LineState /*any*/)
{
    return {"ring", "silent", "no-token", "lone-node", "alone"};
}
QStringList wordsOf(SendResult /*any*/)
{
    return {"acknowledged", "unacknowledged", "refused", "broadcast", "no-token"};
}
QStringList wordsOf(ProbeState /*any*/)
{
    return {"started", "finished"};
}
QStringList wordsOf(Leaving /*any*/)
{
    return {"unanswered", "damaged-token", "not-invited"};
}
QStringList wordsOf(arcnet::FrameKind /*any*/)
{
    return {arcnet::frameKindWords.begin(), arcnet::frameKindWords.end()};
}
QStringList wordsOf(arcnet::FrameStatus /*any*/)
{
    return {arcnet::frameStatusWords.begin(), arcnet::frameStatusWords.end()};
}
QStringList wordsOf(arcnet::Signalling /*any*/)
{
    return {arcnet::keyword(arcnet::Signalling::Backplane), arcnet::keyword(arcnet::Signalling::Dipulse)};
}

// Its items are separated by commas.
template <class T>
concept List = std::same_as<T, std::vector<qint64>> || std::same_as<T, std::vector<ListedFrame>>;

template <class T>
QString storedText(const T& value)
{
    if constexpr (std::same_as<T, QString>)
        return value;
    else if constexpr (std::same_as<T, Bytes>)
        return toHex(value);
    else if constexpr (std::same_as<T, Capabilities>)
        return toText(value);
    else if constexpr (std::same_as<T, ListedFrame>)
        return QStringList{arcnet::keyword(value.kind), value.from.toString(), value.to.toString(),
                           storedText(value.since), storedText(value.length)}
            .join(':');
    else if constexpr (List<T>) {
        QStringList items;
        for (const auto& item : value)
            items << storedText(item);
        return items.join(',');
    } else if constexpr (requires { wordsOf(value); })
        return wordsOf(value).at(qsizetype(value));
    else if constexpr (requires { value.toString(); })
        return value.toString();
    else if constexpr (std::same_as<T, arcnet::DataRate>)
        return QString::number(bitsPerSecond(value));
    else if constexpr (std::same_as<T, Microseconds> || std::same_as<T, Duration>)
        return QString::number(value.count());
    else
        return QString::number(qint64(value));
}

template <class T>
std::optional<T> storedNumber(qint64 number)
{
    // A file may state any time. This one still fits a Duration.
    constexpr Microseconds longest = std::chrono::years(100);
    const auto onlyIf = [](bool valid, T value) { return valid ? std::optional(value) : std::nullopt; };
    if constexpr (std::same_as<T, Microseconds> || std::same_as<T, Duration>)
        return std::clamp<T>(T(number), -longest, longest);
    else if constexpr (std::same_as<T, arcnet::DataRate>)
        return arcnet::dataRateOf(number);
    else if constexpr (std::same_as<T, arcnet::Timeouts>)
        return onlyIf(number == 1 || number == 4 || number == 8 || number == 16, T(std::uint8_t(number)));
    else if constexpr (std::same_as<T, bool>)
        return onlyIf(number == 0 || number == 1, number == 1);
    else if constexpr (std::same_as<T, qint64>)
        return number;
    else
        return onlyIf(number >= 0 && number <= UINT8_MAX, T(std::uint8_t(number)));
}

template <class T>
std::optional<T> storedValue(const QString& text)
{
    if constexpr (std::same_as<T, QString>) {
        return text;
    } else if constexpr (std::same_as<T, Bytes>) {
        return toBytes(viewOf(QByteArray::fromHex(text.toLatin1())));
    } else if constexpr (std::same_as<T, Capabilities>) {
        return capabilitiesFromText(text);
    } else if constexpr (std::same_as<T, ListedFrame>) {
        const QStringList parts = text.split(':');
        const auto kind = storedValue<arcnet::FrameKind>(parts.value(0));
        const auto from = storedValue<arcnet::NodeId>(parts.value(1));
        const auto to = storedValue<arcnet::NodeId>(parts.value(2));
        const auto since = storedValue<Duration>(parts.value(3));
        const auto length = storedValue<Duration>(parts.value(4));
        return kind && from && to && since && length ? std::optional(T{*kind, *from, *to, *since, *length})
                                                     : std::nullopt;
    } else if constexpr (List<T>) {
        T list;
        for (const QString& part : text.split(',')) {
            const auto item = storedValue<typename T::value_type>(part);
            if (!item)
                return std::nullopt;
            list.push_back(*item);
        }
        return list;
    } else if constexpr (std::same_as<T, arcnet::NodeSet>) {
        try {
            return arcnet::parseNodeSet(text);
        } catch (const Error&) {
            return std::nullopt;
        }
    } else if constexpr (requires { wordsOf(T()); }) {
        const qsizetype index = wordsOf(T()).indexOf(text);
        return index < 0 ? std::nullopt : std::optional(T(index));
    } else {
        bool valid = false;
        const qint64 number = text.toLongLong(&valid);
        return valid ? storedNumber<T>(number) : std::nullopt;
    }
}

struct KeyWriter {
    EventLine& line;
    const QStringList& absent;
    bool isRestated;

    // That key comes last, unless the kind puts it here.
    void placeRestated() const
    {
        if (isRestated)
            line.set("restated", 1);
    }

    template <class T>
    void operator()(const char* key, const std::optional<T>& value)
    {
        if (value)
            line.set(key, storedText(*value));
    }

    template <class T>
    void operator()(const char* key, const T& value, Presence presence = Presence::Usual)
    {
        const QString text = storedText(value);
        const bool isEmptyText = (std::same_as<T, QString> || List<T>)&&text.isEmpty();
        const bool isLeftOut = (presence == Presence::Usual && isEmptyText)
            || (value == T() && (presence == Presence::IfTrue || absent.contains(key)));
        if (!isLeftOut)
            line.set(key, text);
    }
};

// Takes each value that makes sense out of `unread`.
struct KeyReader {
    std::vector<EventLine::Attribute> unread;
    QStringList absent;
    bool isComplete = true;

    void placeRestated() const { }

    template <class T>
    std::optional<T> take(const char* key)
    {
        const auto found = std::ranges::find(unread, QLatin1StringView(key), &EventLine::Attribute::key);
        std::optional<T> value = found == unread.end() ? std::nullopt : storedValue<T>(found->value);
        if constexpr (std::same_as<T, arcnet::NodeId>) {
            if (value && value->isBroadcast() && qstrcmp(key, "id") == 0) // only a destination may be 0
                value.reset();
        }
        if (value)
            unread.erase(found);
        return value;
    }

    template <class T>
    void operator()(const char* key, std::optional<T>& value)
    {
        value = take<T>(key);
    }

    template <class T>
    void operator()(const char* key, T& value, Presence presence = Presence::Usual)
    {
        if (std::optional<T> stored = take<T>(key))
            value = std::move(*stored);
        else if (presence == Presence::Required)
            isComplete = false;
        else
            absent << key;
    }
};

// Makes the body an empty one of the kind that has this keyword, if there is such a kind.
template <class... Kinds>
void makeKind(std::variant<Kinds...>& body, const QString& word)
{
    const auto tryKind = [&]<class Kind>(std::type_identity<Kind>) {
        if constexpr (!std::same_as<Kind, Other>) {
            if (word == QLatin1StringView(Kind::keyword))
                body = Kind();
        }
    };
    (tryKind(std::type_identity<Kinds>()), ...);
}

} // namespace

QString keyword(LineState state)
{
    return storedText(state);
}

QString keyword(SendResult result)
{
    return storedText(result);
}

} // namespace event

Event Event::parse(ByteView bytes)
{
    const EventLine line = EventLine::fromLine(QByteArrayView(bytes.data(), qsizetype(bytes.size())));
    Event result = event::Other{line};
    event::KeyReader reader{line.attributes()};
    event::makeKind(result.m_body, line.kind());
    std::visit([&](auto& kind) { event::forEachKey(kind, reader); }, result.m_body);
    result.m_restated = reader.take<bool>("restated").value_or(false);
    result.m_storedLevel = line.level();
    if (!reader.isComplete)
        result.m_body = event::Other{line};
    if (!result.is<event::Other>())
        result.m_unknown = std::move(reader.unread);
    result.m_absent = reader.absent;
    return result;
}

Event Event::of(const Record& record)
{
    const ByteView line = record.data();
    if (!record.isCutShort())
        return parse(line);
    const auto lastSpace = std::find(line.rbegin(), line.rend(), ' ');
    Event start = parse(line.first(std::size_t(std::max<std::ptrdiff_t>(line.rend() - lastSpace - 1, 0))));
    if (start.settings() || start.is<event::CaptureStopped>() || start.is<event::AdapterLost>()
        || start.is<event::PossibleLoss>() || start.is<event::Skipped>())
        return start;
    return event::Other{EventLine::fromLine(toByteArray(line))};
}

EventLine Event::line() const
{
    EventLine result = visit([](const event::Other& other) { return other.line; },
                             [this](const auto& kind) {
                                 EventLine text(level(), kind.keyword);
                                 event::KeyWriter writer{text, m_absent, m_restated};
                                 event::forEachKey(kind, writer);
                                 return text;
                             });
    for (const auto& [key, value] : m_unknown)
        result.set(key, value);
    if (m_restated)
        result.set("restated", 1);
    return result;
}

const event::Settings* Event::settings() const
{
    if (const auto* start = as<event::CaptureStarted>())
        return &start->settings;
    return is<event::Attached>() ? &as<event::Attached>()->settings : nullptr;
}

Level Event::level() const
{
    if (m_storedLevel)
        return *m_storedLevel;
    if (is<event::AdapterLost>() || is<event::LeftRing>())
        return Level::Error;
    if (is<event::PossibleLoss>() || is<event::NodeLeft>())
        return Level::Warning;
    if (is<event::Attached>() || is<event::ClockStep>() || is<event::Triggered>() || is<event::NodeJoined>()
        || is<event::RegisterWrite>() || is<event::Marker>() || is<event::MarkerNote>())
        return Level::Notice;
    const auto warningIf = [](bool isTrouble) { return isTrouble ? Level::Warning : Level::Info; };
    return visit([](const event::AdapterNote& note) { return note.bytes ? Level::Notice : Level::Info; },
                 [&](const event::Reconfiguration& reconfiguration) {
                     return warningIf(!reconfiguration.own && !reconfiguration.first);
                 },
                 [&](const event::Line& change) { return warningIf(change.state != event::LineState::Ring); },
                 [&](const event::Sent& sent) { return warningIf(sent.bytes.has_value()); },
                 [&](const event::Frame& frame) {
                     return warningIf(frame.status != arcnet::FrameStatus::Ok && !frame.cut);
                 },
                 [](const event::Other& other) { return other.line.level(); },
                 [](const auto&) { return Level::Info; });
}

Event Event::restated() const
{
    Event copy = *this;
    copy.m_restated = true;
    return copy;
}

} // namespace arcscope::trace
