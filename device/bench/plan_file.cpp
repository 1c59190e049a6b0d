#include "device/bench/plan_file.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/text/toml_file.h"

namespace arcscope::bench {

namespace {

constexpr qint64 planFormat = 1;

template <typename Entry>
Entry readSharedKeys(const TomlTable& table, const QStringList& otherKeys,
                     const messages::Description& description)
{
    if (table.has("from")) {
        table.refuse(
            "from", Tr::tr("A plan has no “from”, because the adapter sends all of its packets."),
            Tr::tr("To choose the adapter's node ID, put a line like id = 10 at the top of the file."));
    }
    table.allowOnly(QStringList{"name", "to", "hex", "message", "signals", "count", "enabled"} + otherKeys);
    const auto message =
        table.get("message", [&](const QString& name) { return description.choose(name); }).value_or(nullptr);
    Bytes data =
        message && !table.has("hex") ? message->emptyData() : table.require("hex", parseData, "\"42 01\"");
    if (!message && table.has("signals"))
        table.refuse("signals", Tr::tr("Only a “message” has signals."));
    const TomlTable::Pairs values = table.pairs("signals");
    try {
        if (message)
            message->setSignals(data, values);
    } catch (const Error& error) {
        table.refuse(message->canBe(data) ? "signals" : "hex", error.message(), error.remedy());
    }
    return {.name = table.text("name").simplified(),
            .data = std::move(data),
            .count = table.get("count", parseCount),
            .enabled = table.get("enabled", typed::boolean).value_or(true),
            .message = message,
            .comments = table.comments()};
}

TimedPacket readTimedPacket(const TomlTable& table, const messages::Description& description)
{
    auto packet = readSharedKeys<TimedPacket>(table, {"every", "start"}, description);
    const std::optional<arcnet::NodeId> usual = packet.message ? packet.message->match.to : std::nullopt;
    packet.to = usual && !table.has("to") ? *usual : table.require("to", arcnet::parseDestination, "5");
    packet.every = table.get("every", parseTime);
    packet.start = table.get("start", parseTime).value_or(0s);
    if (!packet.every && packet.count > 1U) {
        table.refuse("count", Tr::tr("A packet that is sent more than once needs a period."),
                     Tr::tr("Add a line like every = \"100ms\"."));
    }
    return packet;
}

ReplyRule readReplyRule(const TomlTable& table, const messages::Description& description)
{
    auto rule = readSharedKeys<ReplyRule>(table, {"when", "after"}, description);
    rule.when = table.require(
        "when", [&](const QString& text) { return parseFilter(text, description); }, "\"arcnet.src == 5\"");
    rule.to = table.get("to", arcnet::parseDestination);
    rule.after = table.get("after", parseTime).value_or(0s);
    return rule;
}

template <typename Entry>
std::vector<Entry> readEntries(const TomlTable& file, const QString& key,
                               Entry (*read)(const TomlTable&, const messages::Description&),
                               const messages::Description& description)
{
    const std::vector<TomlTable> tables = file.tables(key);
    if (tables.size() > Plan::maxEntries) {
        tables[Plan::maxEntries].refuse(
            {}, Tr::tr("A plan may have [[%1]] %2 times at most.").arg(key).arg(Plan::maxEntries));
    }
    std::vector<Entry> entries(tables.size());
    std::ranges::transform(tables, entries.begin(),
                           [&](const TomlTable& table) { return read(table, description); });
    return entries;
}

Plan readPlan(const TomlTable& file, const messages::Description& description)
{
    file.checkFormat(planFormat);
    file.allowOnly({"format", "id", "traffic", "reply"});
    return {.id = file.get("id", arcnet::parseNodeId),
            .traffic = readEntries(file, "traffic", readTimedPacket, description),
            .replies = readEntries(file, "reply", readReplyRule, description),
            .messages = description,
            .comments = file.comments()};
}

// A message is saved as its signals, so that it follows its description. Its bytes are added if they hold
// more.
QStringList contentLines(const Bytes& data, const messages::Message* message)
{
    const QString hex = "hex = " + tomlString(toHex(data, ' '));
    if (!message)
        return {hex};
    TomlTable::Pairs values;
    QStringList entries;
    for (const messages::Signal& signal : message->signalList) {
        if (!signal.checksum) {
            values.emplace_back(signal.name, signal.typedText(signal.rawIn(data).value_or(0)));
            entries << signal.name + " = " + tomlString(values.back().second);
        }
    }
    QStringList lines{"message = " + tomlString(message->name)};
    Bytes made = message->emptyData(), kept = data;
    try {
        message->setSignals(made, values);
        message->setSignals(kept, values);
    } catch (const Error&) { // a value that cannot be typed, such as NaN
        return lines << hex;
    }
    if (kept == data && !entries.isEmpty())
        lines << "signals = { " + entries.join(", ") + " }";
    return made == data ? lines : lines << hex;
}

template <typename Entry>
QStringList tableOf(const QString& key, const Entry& entry, const QStringList& otherLines)
{
    QStringList lines = QStringList(QString()) << entry.comments << "[[" + key + "]]";
    if (!entry.name.isEmpty())
        lines << "name = " + tomlString(entry.name);
    lines << otherLines << contentLines(entry.data, entry.message.get());
    if (entry.count)
        lines << "count = " + QString::number(*entry.count);
    if (!entry.enabled)
        lines << "enabled = false";
    return lines;
}

} // namespace

Plan loadPlan(const QString& path, const messages::Description& description)
{
    return readPlan(TomlTable::load(path), description);
}

Plan parsePlan(const QByteArray& text, const QString& fileName, const messages::Description& description)
{
    return readPlan(TomlTable::parse(text, fileName), description);
}

QString toToml(const Plan& plan)
{
    QStringList lines = QStringList(plan.comments) << "format = " + QString::number(planFormat);
    if (plan.id)
        lines << "id = " + plan.id->toString();
    for (const TimedPacket& packet : plan.traffic) {
        QStringList own{"to = " + packet.to.toString()};
        if (packet.every)
            own << "every = " + tomlString(exactTime(*packet.every));
        if (packet.start > 0s)
            own << "start = " + tomlString(exactTime(packet.start));
        lines << tableOf("traffic", packet, own);
    }
    for (const ReplyRule& rule : plan.replies) {
        QStringList own{"when = " + tomlString(rule.when.text())};
        if (rule.to)
            own << "to = " + rule.to->toString();
        if (rule.after > 0s)
            own << "after = " + tomlString(exactTime(rule.after));
        lines << tableOf("reply", rule, own);
    }
    return lines.join('\n') + '\n';
}

} // namespace arcscope::bench
