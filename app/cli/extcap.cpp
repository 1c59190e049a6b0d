#include "app/cli/extcap.h"

#include "app/cli/console.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "device/acquisition/sources.h"

#include <QCommandLineParser>

namespace arcscope::cli {

namespace {

using acquisition::AttachOptions;
using acquisition::Mode;
using acquisition::Source;

// Wireshark keeps all programs' interfaces in one list.
constexpr QLatin1StringView interfacePrefix("arcscope:");

constexpr std::array deviceSettings{"mode", "rate", "id", "timeouts", "signalling"};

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
    std::vector<Source> sources;
    try {
        sources = acquisition::listAdapters(); // an unusable one explains itself when it is started
    } catch (const Error&) {
        sources.clear(); // the demo networks work without USB
    }
    std::ranges::move(acquisition::listDemoNetworks(), std::back_inserter(sources));
    for (const Source& source : sources) {
        const QString title =
            source.options.isEmulated() ? Tr::tr("%1 (emulated)").arg(source.title) : source.title;
        say("interface",
            {{"value", interfacePrefix + source.options.device}, {"display", "ARCNET: " + title}});
    }
}

// Wireshark starts a capture on a double click, so a real adapter's default is the mode that cannot disturb.
AttachOptions defaultsOf(const QString& device)
{
    AttachOptions options{.device = device};
    if (options.isEmulated())
        options = acquisition::emulatedSource(device.section(':', 1)).options;
    options.mode = options.mode.value_or(options.isEmulated() ? Mode::Join : Mode::Passive);
    return options;
}

QString defaultOf(const QString& setting, const AttachOptions& options)
{
    if (setting == "mode")
        return keyword(*options.mode);
    if (setting == "timeouts")
        return QString::number(int(options.timeouts));
    if (setting == "rate" && options.rate)
        return keyword(*options.rate);
    return setting == "id" && options.id ? options.id->toString() : "auto";
}

void saySettings(const AttachOptions& defaults)
{
    using Choices = std::vector<std::pair<QString, QString>>;
    int number = 0;
    const auto offer = [&](const QString& name, const QString& label, const Choices& choices) {
        const QString arg = QString::number(number++);
        const QString standard = defaultOf(name, defaults);
        Attributes attributes{{"number", arg},
                              {"call", "--" + name},
                              {"display", label},
                              {"type", choices.empty() ? "string" : "selector"}};
        if (choices.empty())
            attributes.emplace_back("default", standard);
        say("arg", attributes);
        for (const auto& [value, text] : choices) {
            say("value",
                {{"arg", arg},
                 {"value", value},
                 {"display", text},
                 {"default", value == standard ? "true" : "false"}});
        }
    };

    Choices modes;
    for (const Mode mode : {Mode::Passive, Mode::Monitor, Mode::Join})
        modes.emplace_back(keyword(mode), title(mode) + ": " + effectOnNetwork(mode));
    Choices rates{{"auto", Tr::tr("Find by listening")}};
    for (const arcnet::DataRate rate : arcnet::allDataRates)
        rates.emplace_back(keyword(rate), describe(rate));

    offer("mode", Tr::tr("Mode"), modes);
    offer("rate", Tr::tr("Data rate"), rates);
    offer("id", Tr::tr("Node ID"), {});
    offer("timeouts", Tr::tr("Timeouts"), {{"1", "×1"}, {"4", "×4"}, {"8", "×8"}, {"16", "×16"}});
    offer("signalling", Tr::tr("Signalling"),
          {{"auto", Tr::tr("As the adapter's model")}, {"backplane", "backplane"}, {"dipulse", "dipulse"}});
}

QString noCaptureFilters()
{
    return Tr::tr("Arcscope takes no capture filter. Use a display filter.");
}

QStringList startCapture(const QCommandLineParser& call, const QString& device)
{
    // The pipe comes first, because Wireshark waits for it to be opened even when the rest fails.
    redirectOutput(call.value("fifo"));
    tellOnlyWarnings(); // Wireshark shows anything on standard error as a failure
    if (!call.value("extcap-capture-filter").isEmpty())
        throw Error(Error::Kind::Input, noCaptureFilters());

    const AttachOptions defaults = defaultsOf(device);
    QStringList arguments{"capture", "--device", device, "--write", "-", "--wait"};
    for (const QString setting : deviceSettings) {
        const QString value = call.isSet(setting) ? call.value(setting) : defaultOf(setting, defaults);
        if (!value.isEmpty() && value != "auto")
            arguments << "--" + setting << value;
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
    for (const char* name : {"extcap-interfaces", "extcap-dlts", "extcap-config", "capture"})
        call.addOption(QCommandLineOption(name));
    for (const char* name : {"extcap-interface", "extcap-capture-filter", "fifo"})
        call.addOption(QCommandLineOption(name, {}, name));
    for (const char* name : deviceSettings)
        call.addOption(QCommandLineOption(name, {}, name));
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
        saySettings(defaultsOf(device));
    else if (!call.value("extcap-capture-filter").isEmpty())
        printLine(noCaptureFilters());
    return std::nullopt;
}

} // namespace arcscope::cli
