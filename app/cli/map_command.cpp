// arcscope-cli map

#include "device/commands/map_command.h"
#include "app/cli/capture_runner.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/one_command.h"
#include "app/cli/site_options.h"
#include "core/base/tr.h"
#include "device/logic/ring_listener.h"
#include "device/providers/providers.h"

#include <QJsonArray>

namespace arcscope::cli {

namespace {

class MapCommand : public Command {
public:
    const char* name() const override { return "map"; }
    QString description() const override { return Tr::tr("List the nodes on the ring"); }

    void declare(Options& options) override
    {
        declareDeviceOptions(options, m_source);
        m_site.declare(options);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        providers::require(m_source, {.seesRing = true});
        providers::providerOf(m_source).capabilities(m_source).seesFrames ? listen() : sweep();
        m_json ? printAsJson() : printAsText();
        return m_line == controller::LineState::Ring ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    void sweep()
    {
        runOneCommand(m_source, [&](std::function<void()> done, std::function<void(const Error&)> failed) {
            const auto keep = [this, done](const controller::NetworkMap& map, const controller::Ring& ring) {
                m_map = map;
                m_rate = ring.line.rate;
                m_line = ring.state.value_or(controller::LineState::Silent);
                if (ring.transmitter)
                    m_ownId = ring.id;
                done();
            };
            return commands::mapCommand(keep, failed);
        });
    }

    void listen()
    {
        std::optional<CaptureRunner> runner;
        logic::RingListener listener([&] { runner->job().stop(); });
        runner.emplace(m_source,
                       source::CaptureSetup{.plan = {.keepAwake = false},
                                            .limits = {logic::RingListener::longestWait},
                                            .observer = &listener});
        runner->run([] { return Tr::tr("Mapping the ring"); });
        runner->throwErrors();
        const logic::RingListener::Result& seen = listener.result();
        if (runner->wasInterrupted() || !seen.state)
            throw Error(Error::Kind::Device, Tr::tr("The capture ended before the ring was mapped."));

        m_map = {.nodes = seen.nodes, .sweep = seen.took};
        if (seen.rotation)
            m_map.rotation = controller::Rotation{.time = *seen.rotation, .measured = true};
        m_rate = seen.rate;
        m_line = *seen.state;
    }

    void printAsJson() const
    {
        QJsonArray nodes;
        for (const arcnet::NodeId id : m_map.nodes.ids()) {
            QJsonObject node{{"id", id.value()}};
            if (const QString name = m_site.names.name(id); !name.isEmpty())
                node["name"] = name;
            nodes.append(node);
        }
        const auto& rotation = m_map.rotation;
        printJson({{"rate", m_rate ? QJsonValue(bitsPerSecond(*m_rate)) : QJsonValue()},
                   {"own_id", m_ownId ? QJsonValue(m_ownId->value()) : QJsonValue()},
                   {"line", keyword(m_line)},
                   {"nodes", nodes},
                   {"rotation_us",
                    rotation ? QJsonValue(qint64(controller::inMicroseconds(rotation->time).count()))
                             : QJsonValue()},
                   {"rotation_measured", rotation && rotation->measured},
                   {"seconds", double(qint64(controller::inMicroseconds(m_map.sweep).count())) / 1e6},
                   {"emulated", m_source.isEmulated()}});
    }

    void printAsText() const
    {
        const auto row = [](const QString& label, const QString& value) {
            printLine(label.leftJustified(10) + ' ' + value);
        };
        QStringList ids;
        for (const arcnet::NodeId id : m_map.nodes.ids())
            ids << m_site.names.describe(id);
        if (m_source.isEmulated())
            row(Tr::tr("Network"), Tr::tr("emulated"));
        row(Tr::tr("Rate"), m_rate ? describe(*m_rate) : Tr::tr("not found"));
        row(Tr::tr("Line"), controller::describe(m_line));
        row(Tr::tr("Adapter"), m_ownId ? Tr::tr("node %1").arg(m_ownId->toString()) : Tr::tr("off the ring"));
        row(Tr::tr("Nodes"),
            ids.isEmpty() ? Tr::tr("none seen")
                          : Tr::tr("%1 (%2 in all)").arg(ids.join(' '), QString::number(ids.size())));
        if (const auto& rotation = m_map.rotation) {
            row(Tr::tr("Rotation"),
                rotation->measured
                    ? describe(rotation->time)
                    : Tr::tr("%1 (calculated; too quick to measure)").arg(describe(rotation->time)));
        }
        row(Tr::tr("Sweep"), describe(m_map.sweep));
    }

    source::SourceOptions m_source;
    SiteOptions m_site;
    bool m_json = false;
    controller::NetworkMap m_map;
    std::optional<arcnet::DataRate> m_rate;
    controller::LineState m_line{};
    std::optional<arcnet::NodeId> m_ownId;
};

} // namespace

std::unique_ptr<Command> makeMapCommand()
{
    return std::make_unique<MapCommand>();
}

} // namespace arcscope::cli
