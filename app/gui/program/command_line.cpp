#include "app/gui/program/command_line.h"

#include "core/analysis/names_file.h"
#include "core/base/repeated_option.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/base/version.h"
#include "core/messages/description_file.h"
#include "core/site/site_folder.h"
#include "core/text/decoding.h"
#include "device/providers/providers.h"

#include <QCommandLineParser>

namespace arcscope::gui {

namespace {

QList<QCommandLineOption> captureOptions()
{
    QList<QCommandLineOption> options;
    for (const source::Option& option : providers::allOptions())
        options += QCommandLineOption(option.key(), option.help, option.placeholder);
    options += {"duration", Tr::tr("Stop capturing after this long."), "TIME"};
    options += {"count", Tr::tr("Stop capturing after this many packets."), "N"};
    return options;
}

// Nothing for an option that is absent or "auto".
template <typename Parse>
auto valueOf(const QCommandLineParser& parser, const QString& name, Parse parse)
    -> std::optional<decltype(parse(name))>
{
    if (!parser.isSet(name) || typed::folded(parser.value(name)) == "auto")
        return std::nullopt;
    try {
        return parse(parser.value(name));
    } catch (const Error& error) {
        throw error.at("--" + name);
    }
}

void readCaptureOptions(const QCommandLineParser& parser, Invocation& invocation)
{
    source::SourceOptions options{.device = parser.value("device"), .waitForLine = true};
    for (const source::Option& option : providers::allOptions()) {
        if (!parser.isSet(option.key()))
            continue;
        try {
            if (option.flag)
                options.*option.flag = true;
            else
                option.set(options, parser.value(option.key()));
        } catch (const Error& error) {
            throw error.at(option.name);
        }
    }
    invocation.device = options;
    invocation.conditions.duration = valueOf(parser, "duration", typed::duration);
    invocation.conditions.packets = valueOf(parser, "count", [](const QString& text) {
        return typed::integer(text, 1, std::numeric_limits<qint64>::max());
    });
}

// A source may have options of the same names.
QList<QCommandLineOption> sampleOptions()
{
    return {{"channel",
             Tr::tr("For sample files, the line's channel: a number from 0, or a name. Detected by default"),
             "CHANNEL"},
            {"rate", Tr::tr("For sample files, the line's data rate. Detected by default"), "RATE"},
            {"sample-rate", Tr::tr("The file holds raw samples at this rate, one byte per sample: 2MHz"),
             "RATE"}};
}

bool isAmong(const QCommandLineOption& option, const QList<QCommandLineOption>& options)
{
    return std::ranges::count(options, option.names(), &QCommandLineOption::names) > 0;
}

void readSampleOptions(const QCommandLineParser& parser, Invocation& invocation)
{
    if (std::ranges::none_of(sampleOptions(),
                             [&](const QCommandLineOption& each) { return parser.isSet(each); }))
        return;
    invocation.samples = line::SampleOptions{
        {valueOf(parser, "channel", [](const QString& text) { return text; }).value_or(QString()),
         valueOf(parser, "rate", arcnet::parseDataRate)},
        valueOf(parser, "sample-rate", line::parseSampleRate)};
}

QStringList repeatWarnings(const QCommandLineParser& parser)
{
    QStringList names = parser.optionNames();
    names.removeDuplicates();
    QStringList warnings;
    for (const QString& name : std::as_const(names))
        warnings << repeatedOptionWarning("--" + name, parser.values(name));
    warnings.removeAll(QString());
    return warnings;
}

} // namespace

Invocation parseCommandLine(const QStringList& arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Analyzer and configurator for ARCNET"));
    parser.addPositionalArgument("FILE", Tr::tr("A recording, or - for standard input."), "[FILE | -]");
    parser.addOptions({
        {{"h", "help"}, Tr::tr("Show this help.")},
        {"version", Tr::tr("Show the version.")},
        {"link-type", Tr::tr("Read the file as 7 or 129, whatever it says."), "TYPE"},
        {"site", Tr::tr("Open this site"), "FOLDER"},
        {"names", Tr::tr("The nodes' names: CSV with the columns ID, Name and perhaps Segment"), "FILE"},
        {"messages", Tr::tr("A description of your own messages. Its signals become fields"), "FILE"},
        {"encoding", text::encodingOptionHelp(), "NAME"},
        {{"d", "device"},
         Tr::tr("Capture from one of: %1. Without --mode, the window asks before it uses a USB22.")
             .arg(providers::nameForms()),
         "DEVICE"},
    });
    parser.addOptions(captureOptions());
    for (const QCommandLineOption& option : sampleOptions()) {
        if (!isAmong(option, captureOptions()))
            parser.addOption(option);
    }

    const auto misuse = [](const QString& message) {
        return Error(Error::Kind::Input, message, Tr::tr("See arcscope --help."));
    };
    if (!parser.parse(arguments))
        throw misuse(parser.errorText());
    if (parser.isSet("help"))
        return {.reply = parser.helpText()};
    if (parser.isSet("version"))
        return {.reply = QString("arcscope %1\n").arg(version())};
    if (parser.positionalArguments().size() + parser.values("device").size() > 1)
        throw misuse(Tr::tr("Specify one file or one device."));

    Invocation invocation{.file = parser.positionalArguments().value(0),
                          .linkType = valueOf(parser, "link-type", trace::parseArcnetLinkType)};
    invocation.notes = repeatWarnings(parser);
    text::setNamedEncoding(valueOf(parser, "encoding", text::parseEncoding).value_or(nullptr));
    const text::NoteListener notes([&](const QString& note) { invocation.notes << note; });
    if (const std::optional<site::Site> site = valueOf(parser, "site", site::loadSite))
        invocation.site = site->folder;
    if (parser.isSet("site") && (parser.isSet("names") || parser.isSet("messages"))) {
        throw Error(
            Error::Kind::Input,
            Tr::tr(
                "A site has its own names and messages, so --names and --messages cannot be given with it."),
            Tr::tr("Import them in the window, or with \"arcscope-cli site\"."));
    }
    invocation.names = valueOf(parser, "names", analysis::loadNames).value_or(trace::NodeNames());
    if (valueOf(parser, "messages", messages::loadDescription))
        invocation.messages = parser.value("messages");
    if (parser.isSet("device"))
        readCaptureOptions(parser, invocation);
    else
        readSampleOptions(parser, invocation);
    for (const QCommandLineOption& option : sampleOptions()) {
        if (parser.isSet(option) && invocation.file.isEmpty() && !isAmong(option, captureOptions()))
            throw misuse(Tr::tr("--%1 needs a file of samples.").arg(option.names().first()));
    }
    for (const QCommandLineOption& option : captureOptions()) {
        const bool isForFile = !invocation.file.isEmpty() && isAmong(option, sampleOptions());
        if (parser.isSet(option) && !invocation.device && !isForFile)
            throw misuse(Tr::tr("--%1 needs a device, given with -d.").arg(option.names().first()));
    }
    return invocation;
}

} // namespace arcscope::gui
