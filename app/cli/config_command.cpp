// arcscope-cli config show

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/register_listing.h"
#include "core/arcnet/packet.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/chip/checks.h"
#include "core/chip/consequences.h"
#include "core/chip/profile_file.h"
#include "core/chip/settings.h"
#include "core/chip/startup_code.h"

#include "core/base/printable.h"
#include <QJsonArray>

namespace arcscope::cli {

namespace {

QString problemLine(const chip::Problem& problem)
{
    return (problem.isError() ? Tr::tr("Error: %1 Fix: %2.") : Tr::tr("Warning: %1 Fix: %2."))
        .arg(problem.message, problem.fixTitle);
}

void printFigures(const QString& heading, const std::vector<chip::Figure>& figures)
{
    printLine('\n' + heading);
    for (const auto& [name, value] : figures)
        printLine("  " + name.leftJustified(34) + ' ' + value);
}

class ConfigCommand : public Command {
public:
    const char* name() const override { return "config"; }
    QString description() const override
    {
        return Tr::tr("Check a chip's profile, or write its start-up code");
    }

    void declare(Options& options) override
    {
        options.operand("show", Tr::tr("Print the profile's registers, its timing and its problems"),
                        m_action);
        options.operand("PROFILE",
                        Tr::tr("A TOML file, or one of the presets: %1").arg(chip::presetNames().join(", ")),
                        m_source);
        options.flag("--c", Tr::tr("Print a C function that starts the chip"), m_code);
        options.flag("--toml", Tr::tr("Print the profile as a file to start from"), m_toml);
        options.value("--compare", "PROFILE", Tr::tr("Print only how it differs from this one"),
                      [&](const QString& text) { m_otherSource = text; });
        options.value("--nodes", "N",
                      Tr::tr("The ring's size, for rotation and throughput; %1 by default").arg(m_load.nodes),
                      [&](const QString& text) { m_load.nodes = int(typed::integer(text, 2, 255)); });
        options.value("--length", "BYTES",
                      Tr::tr("The packets' length, likewise; %1 by default").arg(m_load.packetLength),
                      [&](const QString& text) {
                          m_load.packetLength = typed::integer(text, 1, arcnet::longestPacket);
                          arcnet::checkLength(m_load.packetLength);
                      });
        options.json(m_json);
    }

    ExitStatus run() override
    {
        typed::choice(m_action, {"show"});
        if (int(m_code) + int(m_toml) + int(m_otherSource.has_value()) > 1)
            throw Error(Error::Kind::Input, Tr::tr("Give only one of --c, --toml and --compare."));
        m_profile = chip::findProfile(m_source).profile;
        if (m_otherSource)
            m_other = chip::findProfile(*m_otherSource).profile;
        const bool valid = chip::isValid(m_profile);
        if (m_json) {
            printAsJson();
        } else if (m_code || m_toml || m_other) {
            for (const chip::Problem& problem : chip::check(m_profile))
                warn(problemLine(problem));
            if (m_other)
                printDifferences();
            else if (m_toml || valid)
                print((m_toml ? chip::toToml(m_profile) : chip::startUpCode(m_profile)).toStdString());
        } else {
            printAsText();
        }
        return valid ? ExitStatus::Done : ExitStatus::BadNews;
    }

private:
    void printAsText() const
    {
        printLine(m_profile.name.isEmpty() ? title(m_profile.model)
                                           : printable(m_profile.name) + " (" + title(m_profile.model) + ')');
        std::vector<chip::Figure> settings;
        const chip::Profile untouched{.model = m_profile.model};
        for (const chip::Setting& setting : chip::allSettings()) {
            const bool isNotable = setting.group == chip::Setting::Group::Line
                || setting.get(m_profile) != setting.get(untouched);
            if (setting.isOfferedIn(m_profile) && isNotable)
                settings.emplace_back(setting.title, setting.describe(m_profile));
        }
        printFigures(Tr::tr("Settings"), settings);

        printLine('\n' + Tr::tr("Registers, before TXEN is set"));
        for (const chip::Register* reg : chip::settingRegistersOf(m_profile.model))
            printLine("  " + registerLine(m_profile.model, *reg, m_profile.registers));

        if (const auto limits = chip::limitsOf(m_profile)) {
            printFigures(Tr::tr("Timing"), describe(*limits));
            printFigures(
                Tr::tr("With %1 nodes and packets of length %2").arg(m_load.nodes).arg(m_load.packetLength),
                describe(*chip::performanceOf(m_profile, m_load)));
            if (const QString objection = chip::objectionTo(m_profile, m_load); !objection.isEmpty())
                printLine("  " + objection);
        }

        const std::vector<chip::Problem> problems = chip::check(m_profile);
        printLine('\n'
                  + (problems.empty() ? Tr::tr("No rule of the datasheet is broken.") : Tr::tr("Problems")));
        for (const chip::Problem& problem : problems)
            printLine("  " + problemLine(problem));
    }

    void printDifferences() const
    {
        const std::vector<chip::Difference> differences = chip::compare(m_profile, *m_other);
        if (differences.empty())
            printLine(Tr::tr("The two profiles set the chip up alike."));
        for (const auto& [what, first, second] : differences)
            printLine((what.leftJustified(34) + ' ' + first.leftJustified(22) + ' ' + second).trimmed());
    }

    void printAsJson() const
    {
        // The key is there for every chip, though the COM20051 has no such register.
        QJsonObject registers{{"setup2", 0}};
        for (const chip::Register* reg : chip::settingRegistersOf(m_profile.model))
            registers[reg->key] = m_profile.registers[reg->id];
        QJsonArray problems;
        for (const chip::Problem& problem : chip::check(m_profile)) {
            problems.append(QJsonObject{{"severity", problem.isError() ? "error" : "warning"},
                                        {"code", problem.code},
                                        {"message", problem.message},
                                        {"fix", problem.fixTitle}});
        }
        QJsonObject result{
            {"name", m_profile.name},
            {"chip", keyword(m_profile.model)},
            {"rate", m_profile.rate() ? QJsonValue(bitsPerSecond(*m_profile.rate())) : QJsonValue()},
            {"registers", registers},
            {"timing", timingAsJson()},
            {"load", loadAsJson()},
            {"problems", problems}};
        if (m_code)
            result["c"] = chip::isValid(m_profile) ? chip::startUpCode(m_profile) : QJsonValue();
        if (m_toml)
            result["toml"] = chip::toToml(m_profile);
        if (m_other) {
            QJsonArray differences;
            for (const auto& [what, first, second] : chip::compare(m_profile, *m_other))
                differences.append(QJsonObject{{"setting", what}, {"first", first}, {"second", second}});
            result["differences"] = differences;
        }
        printJson(result);
    }

    QJsonValue timingAsJson() const
    {
        const std::optional<chip::Limits> limits = chip::limitsOf(m_profile);
        if (!limits)
            return {};
        return QJsonObject{{"response_us", toMicroseconds(limits->response)},
                           {"idle_us", toMicroseconds(limits->idle)},
                           {"lost_token_ms", toMicroseconds(limits->lostToken) / 1e3},
                           {"longest_delay_us", toMicroseconds(limits->longestDelay)},
                           {"longest_cable_m", qRound(limits->longestCableMetres)},
                           {"shortest_reconfiguration_us", toMicroseconds(limits->shortestReconfiguration)},
                           {"longest_reconfiguration_us", toMicroseconds(limits->longestReconfiguration)}};
    }

    QJsonValue loadAsJson() const
    {
        const std::optional<chip::Performance> performance = chip::performanceOf(m_profile, m_load);
        if (!performance)
            return {};
        const QString objection = chip::objectionTo(m_profile, m_load);
        return QJsonObject{{"nodes", m_load.nodes},
                           {"length", int(m_load.packetLength)},
                           {"best_rotation_us", toMicroseconds(performance->bestRotation)},
                           {"worst_rotation_us", toMicroseconds(performance->worstRotation)},
                           {"best_node_bytes_per_s", qRound(performance->bestForOne)},
                           {"worst_node_bytes_per_s", qRound(performance->worstForOne)},
                           {"ring_bytes_per_s", qRound(performance->wholeRing)},
                           {"objection", orNull(objection)}};
    }

    QString m_action;
    QString m_source;
    std::optional<QString> m_otherSource;
    chip::Profile m_profile;
    std::optional<chip::Profile> m_other;
    chip::Load m_load;
    bool m_code = false;
    bool m_toml = false;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeConfigCommand()
{
    return std::make_unique<ConfigCommand>();
}

} // namespace arcscope::cli
