// arcscope-cli registers

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/device_options.h"
#include "app/cli/one_command.h"
#include "app/cli/register_listing.h"
#include "core/base/tr.h"
#include "core/chip/profile_file.h"
#include "device/commands/register_commands.h"
#include "device/providers/providers.h"

#include <QJsonArray>

namespace arcscope::cli {

namespace {

class RegistersCommand : public Command {
public:
    const char* name() const override { return "registers"; }
    QString description() const override { return Tr::tr("Show the registers of the adapter's chip"); }

    void declare(Options& options) override
    {
        declareDeviceOptions(options, m_source);
        options.flag("--bits", Tr::tr("List every bit and field, with what its value means"), m_bits);
        options.flag("--next-id", Tr::tr("Read Next ID too, which clears NEWNXTID"), m_nextId);
        options.flag("--toml", Tr::tr("Print the settings as a profile"), m_toml);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        providers::require(m_source, {.hasRegisters = true});
        m_source.map = false;
        runOneCommand(m_source, [&](std::function<void()> done, std::function<void(const Error&)> failed) {
            const auto keep = [this, done](const editor::ChipState& state) {
                m_state = state;
                done();
            };
            return lookCommand(m_nextId ? commands::NextId::Read : commands::NextId::AsLastSeen, keep,
                               failed);
        });
        if (m_json)
            printAsJson();
        else if (m_toml)
            print(asToml().toStdString());
        else
            printAsText();
        return ExitStatus::Done;
    }

private:
    bool isKnown(const chip::Register& reg) const
    {
        return m_state.origins[reg.id] != editor::Origin::Unknown;
    }

    QString asToml() const
    {
        const QString origin = m_source.isEmulated() ? "# Read from an emulated chip.\n" : "";
        return origin + chip::toToml(m_state.profile());
    }

    void printAsText() const
    {
        printLine(m_source.isEmulated() ? Tr::tr("%1 (emulated)").arg(title(m_state.model))
                                        : title(m_state.model));
        for (const chip::Register* reg : chip::registersOf(m_state.model)) {
            if (!isKnown(*reg)) {
                printLine(registerLine(*reg, "-",
                                       reg->readEffect.isEmpty()
                                           ? Tr::tr("It is write-only.")
                                           : Tr::tr("Not read. %1").arg(reg->readEffect)));
                continue;
            }
            printLine(registerLine(m_state.model, *reg, m_state.values));
            if (m_bits) {
                for (const QString& line : fieldLines(m_state.model, *reg, m_state.values, m_state.marks()))
                    printLine(line);
            }
        }
    }

    void printAsJson() const
    {
        QJsonObject values;
        QJsonArray details;
        for (const chip::Register* reg : chip::registersOf(m_state.model)) {
            values[reg->key] = isKnown(*reg) ? QJsonValue(m_state.values[reg->id]) : QJsonValue();
            QJsonObject fields;
            for (const chip::Field* field : reg->fieldsOf(m_state.model, m_state.values)) {
                if (isKnown(*reg))
                    fields[field->name] = field->valueIn(m_state.values[reg->id]);
            }
            details.append(QJsonObject{{"register", reg->key},
                                       {"address", reg->place()},
                                       {"origin", keyword(m_state.origins[reg->id])},
                                       {"fields", fields}});
        }
        QJsonObject result{{"chip", keyword(m_state.model)},
                           {"emulated", m_source.isEmulated()},
                           {"registers", values},
                           {"details", details},
                           {"marks", marksAsJson(m_state.marks())}};
        if (m_toml)
            result["toml"] = asToml();
        printJson(result);
    }

    source::SourceOptions m_source;
    editor::ChipState m_state;
    bool m_bits = false;
    bool m_nextId = false;
    bool m_toml = false;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeRegistersCommand()
{
    return std::make_unique<RegistersCommand>();
}

} // namespace arcscope::cli
