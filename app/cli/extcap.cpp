#include "app/cli/extcap.h"

#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/platform/standard_streams.h"
#include "core/trace/output_guard.h"
#include "device/providers/providers.h"

#include <QCommandLineParser>

namespace arcscope::cli {

namespace {

using source::Option;
using source::SourceOptions;

// Wireshark keeps all programs' interfaces in one list.
constexpr QLatin1StringView interfacePrefix("arcscope:");

using Attributes = std::vector<std::pair<const char*, QString>>;

// The protocol has no way to escape a brace or a line break.
void say(const char* sentence, const Attributes& attributes)
{
    QString line = QString(sentence) + ' ';
    for (auto [name, value] : attributes)
        line += QString("{%1=%2}").arg(name, value.replace('{', '(').replace('}', ')').simplified());
    printLine(line);
}

void sayInterfaces()
{
    say("extcap", {{"version", version()}, {"display", "Arcscope"}});
    // An unusable one explains itself when it is started.
    for (const auto& group : {providers::listAdapters().sources, providers::listDemoNetworks()}) {
        for (const source::SourceInfo& info : group)
            say("interface",
                {{"value", interfacePrefix + info.options.device},
                 {"display", "ARCNET: " + info.fullTitle()}});
    }
}

// An option that Wireshark's dialog offers, with its default for one device.
struct Setting {
    Option option;
    QString standard;
};

std::vector<Setting> settingsOf(const QString& device, bool tap = false)
{
    const source::Provider& provider = providers::providerOf({.device = device});
    SourceOptions defaults = provider.describe({.device = device}).options;
    defaults.tap |= tap;
    std::vector<Setting> settings;
    for (const Option& option : provider.optionsFor(defaults)) {
        // Wireshark starts a capture on a double click, so a required choice gets the harmless value.
        if (!option.label.isEmpty() && !option.flag)
            settings.push_back(
                {option, option.required ? option.choices.front().value : option.get(defaults)});
    }
    return settings;
}

void saySetting(const QString& number, const Setting& setting)
{
    const Option& option = setting.option;
    Attributes attributes{{"number", number},
                          {"call", option.name},
                          {"display", option.plainLabel()},
                          {"type", option.choices.empty() ? "string" : "selector"}};
    if (option.choices.empty())
        attributes.emplace_back("default", setting.standard);
    if (!option.hint.isEmpty())
        attributes.emplace_back("tooltip", option.hint);
    say("arg", attributes);

    std::vector<Option::Choice> choices = option.choices;
    if (!choices.empty() && !option.automaticLabel.isEmpty())
        choices.insert(choices.begin(), {Option::automatic, option.automaticLabel});
    for (const auto& [value, label, explanation] : choices) {
        say("value",
            {{"arg", number},
             {"value", value},
             {"display", explanation.isEmpty() ? label : label + ": " + explanation},
             {"default", value == setting.standard ? "true" : "false"}});
    }
}

void saySettings(const QString& device)
{
    int number = 0;
    for (const Setting& setting : settingsOf(device))
        saySetting(QString::number(number++), setting);

    const source::Provider& provider = providers::providerOf({.device = device});
    for (const Option& option : provider.optionsFor({.device = device})) {
        if (option.flag == &SourceOptions::tap && !option.label.isEmpty()) {
            say("arg",
                {{"number", QString::number(number)},
                 {"call", option.name},
                 {"display", option.plainLabel()},
                 {"type", "boolflag"}});
        }
    }
}

QString noCaptureFilters()
{
    return Tr::tr("Arcscope takes no capture filter. Use a display filter.");
}

QStringList startCapture(const QCommandLineParser& call, const QString& device)
{
    // The pipe comes first, because Wireshark waits for it to be opened even when the rest fails.
    trace::checkOutput(call.value("fifo"), trace::Content::Trace);
    platform::redirectStandardOutput(call.value("fifo"));
    tellOnlyWarnings(); // Wireshark shows anything on standard error as a failure
    if (!call.value("extcap-capture-filter").isEmpty())
        throw Error(Error::Kind::Input, noCaptureFilters());

    QStringList arguments{"capture", "--device", device, "--write", "-", "--wait"};
    if (call.isSet("tap"))
        arguments << "--tap";
    for (const auto& [option, standard] : settingsOf(device, call.isSet("tap"))) {
        const QString value = call.isSet(option.key()) ? call.value(option.key()) : standard;
        if (!value.isEmpty())
            arguments << option.name << value;
    }
    return arguments;
}

} // namespace

bool isCallFromWireshark(const QStringList& arguments)
{
    return std::ranges::any_of(arguments, [](const QString& word) {
        return word.section('=', 0, 0) == "--extcap-interface" || word == "--extcap-interfaces";
    });
}

std::optional<QStringList> answerWireshark(const QStringList& arguments)
{
    QCommandLineParser call;
    for (const char* name : {"extcap-interfaces", "extcap-dlts", "extcap-config", "capture", "tap"})
        call.addOption(QCommandLineOption(name));
    for (const char* name : {"extcap-interface", "extcap-capture-filter", "fifo"})
        call.addOption(QCommandLineOption(name, {}, name));
    for (const Option& option : providers::allOptions()) {
        if (!option.flag)
            call.addOption(QCommandLineOption(option.key(), {}, option.placeholder));
    }
    call.parse(QStringList("arcscope-cli") + arguments); // later Wiresharks add options, which can be ignored

    QString device = call.value("extcap-interface");
    if (device.startsWith(interfacePrefix))
        device.remove(0, interfacePrefix.size());

    if (call.isSet("capture"))
        return startCapture(call, device);
    if (call.isSet("extcap-interfaces"))
        sayInterfaces();
    else if (call.isSet("extcap-dlts"))
        say("dlt", {{"number", "7"}, {"name", "ARCNET"}, {"display", "ARCNET"}});
    else if (call.isSet("extcap-config"))
        saySettings(device);
    else if (!call.value("extcap-capture-filter").isEmpty())
        printLine(noCaptureFilters());
    return std::nullopt;
}

} // namespace arcscope::cli
