// arcscope-cli bacnet read, and arcscope-cli bacnet scan

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/one_command.h"
#include "app/cli/points_printer.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/decode/bacnet_text.h"
#include "core/points/json.h"
#include "device/commands/bacnet_commands.h"
#include "device/providers/providers.h"

#include <QJsonArray>

namespace arcscope::cli {

namespace {

arcnet::NodeId parseNode(const QString& text)
{
    try {
        return arcnet::parseNodeId(text);
    } catch (const Error& error) {
        throw Error(Error::Kind::Input, error.message(),
                    Tr::tr("This option takes the ARCNET node ID, not the device instance. For a device "
                           "behind a router, specify the router's node here, and the device with --via."));
    }
}

class BacnetCommand : public Command {
public:
    const char* name() const override { return "bacnet"; }
    QString description() const override
    {
        return Tr::tr("Join the ring, and read a BACnet property or scan devices. It never writes");
    }

    void declare(Options& options) override
    {
        options.operand("read|scan", Tr::tr("Read one property, or the objects of one device or of all"),
                        m_action);
        options.operands("OBJECT",
                         Tr::tr("For read: an object and a property, as in analog-input:1 present-value"),
                         m_words);
        options.makeOptional("OBJECT");
        declareDeviceOptions(options, m_source);
        options.value("--to", "ID", Tr::tr("The device's node, or that of its router"),
                      [&](const QString& text) { m_node = parseNode(text); });
        options.value("--via", "NETWORK:MAC", Tr::tr("The device behind that router, as in 100:4"),
                      [&](const QString& text) { m_remote = decode::bacnet::Remote::parse(text); });
        options.flag("--local", Tr::tr("For scan: leave out the devices behind routers"), m_local);
        m_format.declare(options);
    }

    ExitStatus run() override
    {
        if (typed::folded(m_action) == "write")
            throw Error(Error::Kind::Input, Tr::tr("Arcscope never writes to a device."));
        const bool scans = typed::choice(m_action, {"read", "scan"}) == 1;
        if (!m_node && (m_remote || !scans)) {
            throw Error(
                Error::Kind::Input, Tr::tr("The node is missing."),
                Tr::tr("Specify it with --to. For a device behind a router, specify the router's node."));
        }
        m_format.check();
        m_source.map = scans && !m_node; // to tell who did not answer
        return scans ? scan() : read();
    }

private:
    points::Address device() const { return {m_node.value_or(arcnet::NodeId()), m_remote}; }

    // An object may come as several words, up to its instance.
    points::PropertyReference reference() const
    {
        const auto instance =
            std::ranges::find_if(m_words, [](const QString& word) { return word.back().isDigit(); });
        const qsizetype ofObject = instance == m_words.end() ? 1 : instance - m_words.begin() + 1;
        if (m_words.isEmpty())
            throw Error(Error::Kind::Input, Tr::tr("The object is missing."),
                        Tr::tr("Write its type and its instance, as in analog-input:1."));
        const points::ObjectId object = decode::bacnet::parseObject(m_words.first(ofObject).join(' '));
        return m_words.size() > ofObject
            ? decode::bacnet::parseProperty(object, m_words.mid(ofObject).join(' '))
            : points::PropertyReference{object};
    }

    ExitStatus read()
    {
        const points::PropertyReference property = reference();
        if (m_format.get() == FormatOption::Csv)
            throw Error(Error::Kind::Input, Tr::tr("Only a scan can be printed as CSV."));
        providers::require(m_source, {.canSend = true});
        commands::BacnetReply reply;
        runOneCommand(m_source, [&](const auto& done, const auto& failed) {
            const auto keep = [&reply, done](const commands::BacnetReply& given) {
                reply = given;
                done();
            };
            return commands::bacnetReadCommand(device(), property, {}, keep, failed);
        });

        if (m_format.get() == FormatOption::Json) {
            QJsonObject all = points::addressToJson(device());
            all.insert("object", decode::bacnet::nameOf(property.object));
            all.insert("property", property.propertyText());
            all.insert("value", reply.value ? reply.value->toJson() : QJsonValue());
            all.insert("text", reply.value ? QJsonValue(reply.value->text()) : QJsonValue());
            all.insert("result", reply.outcome.keyword());
            all.insert("reason", orNull(reply.outcome.reason));
            all.insert("emulated", m_source.isEmulated());
            printJson(all);
        } else if (reply.value) {
            printLine(points::describeValue(property, *reply.value));
            if (m_source.isEmulated())
                printLine(Tr::tr("This network is emulated."));
        }
        if (!reply.isAnswer())
            warn(device().describe({}) + ", " + property.toString() + ": " + reply.problem());
        return reply.isAnswer() ? ExitStatus::Done : ExitStatus::BadNews;
    }

    ExitStatus scan()
    {
        if (!m_words.isEmpty())
            throw Error(Error::Kind::Input, Tr::tr("A scan takes no object."),
                        Tr::tr("To read one, use \"bacnet read\"."));
        providers::require(m_source, {.canSend = true});
        commands::ScanPlan plan{m_node ? std::optional(device()) : std::nullopt, !m_local};
        plan.progress = [](const commands::ScanProgress& progress) { showProgress(progress.text()); };
        commands::ScanResult result{.wasStopped = true};
        try {
            runOneCommand(m_source, [&](const auto& done, const auto& failed) {
                const auto keep = [&result, done](const commands::ScanResult& given) {
                    result = given;
                    done();
                };
                return commands::bacnetScanCommand(plan, keep, failed);
            });
        } catch (const Error&) { // what has been read is not lost
            if (!plan.collector->catalog().directory.devices().empty())
                print(plan.collector->catalog(), result);
            throw;
        }
        print(plan.collector->catalog(), result);
        return result.devices > 0 && result.problems.isEmpty() ? ExitStatus::Done : ExitStatus::BadNews;
    }

    void print(points::Catalog catalog, const commands::ScanResult& result) const
    {
        catalog.emulated = m_source.isEmulated();
        catalog.hasTrace = false;
        catalog.directory.keepDevicesIf([this](const points::Address& address) {
            return m_node ? address == device() : !m_local || !address.remote;
        });
        showProgress({});
        printPoints(
            catalog, m_format.get(),
            {{"complete", !result.wasStopped && result.problems.isEmpty() && result.silence.isEmpty()},
             {"notes", QJsonArray::fromStringList(result.silence + result.problems)}});
        for (const QString& problem : result.silence + result.problems)
            warn(problem);
    }

    source::SourceOptions m_source;
    QString m_action;
    QStringList m_words;
    std::optional<arcnet::NodeId> m_node;
    std::optional<decode::bacnet::Remote> m_remote;
    bool m_local = false;
    FormatOption m_format;
};

} // namespace

std::unique_ptr<Command> makeBacnetCommand()
{
    return std::make_unique<BacnetCommand>();
}

} // namespace arcscope::cli
