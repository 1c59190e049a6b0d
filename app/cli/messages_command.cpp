// arcscope-cli messages

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/text_table.h"
#include "core/base/tr.h"
#include "core/messages/description_file.h"
#include "core/messages/lua_dissector.h"

namespace arcscope::cli {

namespace {

statistics::Table fieldsOf(const messages::Description& description)
{
    using statistics::Unit;
    statistics::Table table{"fields",
                            Tr::tr("Fields"),
                            {{"name", Tr::tr("Field"), Unit::Text},
                             {"place", Tr::tr("Place"), Unit::Text},
                             {"scale", Tr::tr("Scale"), Unit::Text},
                             {"bias", Tr::tr("Bias"), Unit::Text},
                             {"unit", Tr::tr("Unit"), Unit::Text},
                             {"role", Tr::tr("Role"), Unit::Text},
                             {"period_us", Tr::tr("Period"), Unit::Microseconds}},
                            0,
                            true};
    for (const messages::Message& message : description.all()) {
        table.rows.push_back(
            {.cells = {message.name, message.match.label(), {}, {}, {}, {}, message.period}});
        for (const messages::Signal& signal : message.signalList) {
            const TomlTable keys = TomlTable::ofForm(keysOf(signal));
            table.rows.push_back({.cells = {message.name + '.' + signal.name,
                                            signal.place(),
                                            keys.text("scale"),
                                            keys.text("bias"),
                                            signal.unit,
                                            keys.text("role"),
                                            {}}});
        }
    }
    return table;
}

class MessagesCommand : public Command {
public:
    const char* name() const override { return "messages"; }
    QString description() const override
    {
        return Tr::tr("Check a message description and list its fields, or export it for Wireshark");
    }

    void declare(Options& options) override
    {
        options.operand("FILE", Tr::tr("A message description, or the name of a built-in one"), m_path);
        options.flag("--lua", Tr::tr("Print a Lua dissector for Wireshark"), m_lua);
        options.json(m_json);
    }

    ExitStatus run() override
    {
        if (m_lua && m_json)
            throw Error(Error::Kind::Input, Tr::tr("--json and --lua ask for different output."));
        const messages::Description loaded = messages::loadDescription(m_path);
        if (m_lua)
            print(messages::luaDissector(loaded).toStdString());
        else if (m_json)
            printJson({{"fields", fieldsOf(loaded).toJson()}});
        else
            printTable(fieldsOf(loaded));
        return ExitStatus::Done;
    }

private:
    QString m_path;
    bool m_lua = false;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeMessagesCommand()
{
    return std::make_unique<MessagesCommand>();
}

} // namespace arcscope::cli
