// arcscope-cli send

#include "device/commands/send_command.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/one_command.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "device/providers/providers.h"

namespace arcscope::cli {

namespace {

class SendCommand : public Command {
public:
    const char* name() const override { return "send"; }
    QString description() const override { return Tr::tr("Join the ring, send one packet and leave"); }

    void declare(Options& options) override
    {
        declareDeviceOptions(options, m_source);
        options.value("--to", "ID", Tr::tr("The destination; 0 broadcasts"),
                      [&](const QString& text) { m_destination = arcnet::parseDestination(text); });
        options.values("--hex", "BYTES", Tr::tr("The data: 1 to 253 or 257 to 508 bytes"),
                       [&](const QString& text) { setData(text); });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        if (!m_destination || m_data.empty()) {
            throw Error(Error::Kind::Input, Tr::tr("A packet needs a destination and data."),
                        Tr::tr("Specify both, as in --to 5 --hex \"cd 82\"."));
        }
        providers::require(m_source, {.canSend = true});
        m_source.map = false;

        controller::SendOutcome outcome;
        runOneCommand(m_source, [&](std::function<void()> done, std::function<void(const Error&)> failed) {
            const auto keep = [&outcome, done](const controller::SendOutcome& sent) {
                outcome = sent;
                done();
            };
            return commands::sendCommand(*m_destination, m_data, keep, failed);
        });

        if (m_json) {
            printJson({{"result", keyword(outcome.result)},
                       {"to", m_destination->value()},
                       {"length", int(m_data.size())},
                       {"emulated", m_source.isEmulated()},
                       {"took_us", qint64(controller::inMicroseconds(outcome.took).count())}});
        } else {
            const QString line = keyword(outcome.result) + ": " + controller::describe(outcome.result);
            printLine(m_source.isEmulated() ? line + ' ' + Tr::tr("This network is emulated.") : line);
        }
        return controller::wentOut(outcome.result) ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    // A second one could mean more bytes, another packet or a correction, and a network is no place to guess.
    void setData(const QString& text)
    {
        if (!m_data.empty()) {
            throw Error(Error::Kind::Input,
                        Tr::tr("This option is repeated, but the command sends only one packet."),
                        Tr::tr("Put all of the packet's bytes in one --hex, as in --hex \"cd 82\"."));
        }
        m_data = typed::hexBytes(text);
        arcnet::checkLength(m_data.size());
    }

    source::SourceOptions m_source;
    std::optional<arcnet::NodeId> m_destination;
    Bytes m_data;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeSendCommand()
{
    return std::make_unique<SendCommand>();
}

} // namespace arcscope::cli
