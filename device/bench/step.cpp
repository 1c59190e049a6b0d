#include "device/bench/step.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "device/bench/plan.h"

#include <QJsonDocument>
#include <QLocale>

namespace arcscope::bench {

namespace {

[[noreturn]] void refuseStep(const QString& cause)
{
    throw Error(Error::Kind::Input, cause,
                Tr::tr("A line looks like %1, %2 or %3.")
                    .arg(R"({"send": {"to": 5, "hex": "42 01"}})",
                         R"({"expect": "arcnet.src == 5", "within": "2s"})", R"({"wait": "100ms"})"));
}

void allowKeys(const QJsonObject& object, const QStringList& keys)
{
    for (const QString& key : object.keys()) {
        if (!keys.contains(key)) {
            throw Error(Error::Kind::Input, Tr::tr("“%1” is not a key of this step.").arg(key),
                        typed::suggestion(key, keys));
        }
    }
}

// A number is read as its text would be. Bytes must be a string, since 10 could mean two things.
template <typename Parse>
auto readKey(const QJsonObject& object, const QString& key, Parse parse)
{
    const QJsonValue value = object.value(key);
    if (value.isUndefined())
        refuseStep(Tr::tr("“%1” is missing.").arg(key));
    if (key == "to" && value.isDouble()
        && value.toInteger(-1) < 0) // as text, 1.000 could pass for a thousand
        refuseStep(Tr::tr("“%1” takes a node ID.").arg(key));
    if (!value.isString() && (!value.isDouble() || key == "hex"))
        refuseStep(Tr::tr("“%1” takes a string.").arg(key));
    try {
        return parse(value.isString()
                         ? value.toString()
                         : QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest));
    } catch (const Error& error) {
        throw error.at(key);
    }
}

SendStep readDescribedPacket(const QJsonObject& packet, const messages::Description& description)
{
    allowKeys(packet, {"to", "hex", "message", "signals"});
    const auto message =
        readKey(packet, "message", [&](const QString& name) { return description.choose(name); });
    if (packet.contains("signals") && !packet["signals"].isObject())
        refuseStep(Tr::tr("“signals” takes an object of names and values."));
    const QJsonObject given = packet["signals"].toObject();
    std::vector<std::pair<QString, QString>> values;
    values.reserve(std::size_t(given.size()));
    for (const QString& name : given.keys())
        values.emplace_back(name, given[name].toVariant().toString());
    const bool isToUsual = message->match.to && !packet.contains("to");
    SendStep step{isToUsual ? *message->match.to : readKey(packet, "to", arcnet::parseDestination),
                  packet.contains("hex") ? readKey(packet, "hex", parseData) : message->emptyData()};
    message->setSignals(step.data, values);
    return step;
}

} // namespace

Step parseStep(const QByteArray& line, const messages::Description& description)
{
    if (line.size() > longestStepLine)
        throw Error(Error::Kind::Input, Tr::tr("The line is longer than 64 KiB."));
    QJsonParseError problem{};
    const QJsonObject step = QJsonDocument::fromJson(line, &problem).object();
    if (problem.error != QJsonParseError::NoError)
        refuseStep(Tr::tr("This is not JSON: %1.").arg(problem.errorString()));

    if (step.contains("send")) {
        allowKeys(step, {"send"});
        const QJsonObject packet = step.value("send").toObject();
        if (packet.contains("message"))
            return readDescribedPacket(packet, description);
        allowKeys(packet, {"to", "hex"});
        const arcnet::NodeId to = readKey(packet, "to", arcnet::parseDestination);
        return SendStep{to, readKey(packet, "hex", parseData)};
    }
    if (step.contains("expect")) {
        allowKeys(step, {"expect", "within"});
        ExpectStep expect{
            readKey(step, "expect", [&](const QString& text) { return parseFilter(text, description); })};
        if (step.contains("within"))
            expect.within = readKey(step, "within", parseTime);
        return expect;
    }
    if (!step.contains("wait"))
        refuseStep(Tr::tr("The line has none of the keys “send”, “expect” and “wait”."));
    allowKeys(step, {"wait"});
    return WaitStep{readKey(step, "wait", parseTime)};
}

} // namespace arcscope::bench
