#include "device/usb22/options.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace arcscope::usb22 {

using source::isAutomatic;
using source::Mode;
using source::Option;
using source::SourceOptions;

namespace {

Option modeOption(bool required)
{
    Option option{.name = "--mode",
                  .placeholder = "MODE",
                  .help = Tr::tr("Required for usb; join by default for emu"),
                  .label = Tr::tr("Mode"),
                  .hint = Tr::tr("What the adapter may do to the network"),
                  .required = required};
    for (const Mode mode : source::allModes) {
        option.choices.push_back({keyword(mode), title(mode), effectOnNetwork(mode)});
        option.help += '\n' + keyword(mode) + ": " + effectOnNetwork(mode);
    }
    option.set = [](SourceOptions& options, const QString& text) {
        options.mode = isAutomatic(text) ? std::nullopt : std::optional(source::parseMode(text));
    };
    option.get = [required](const SourceOptions& options) {
        return options.mode || !required ? keyword(options.mode.value_or(Mode::Join)) : Option::automatic;
    };
    return option;
}

Option profileOption()
{
    return {.name = "--profile",
            .placeholder = "PROFILE",
            .help =
                Tr::tr("A profile's file, or the name of a preset, to apply. The other options override it"),
            .set = [](SourceOptions& options, const QString& text) { options.useProfile(text); },
            .get = [](const SourceOptions& options) { return QString(options.profile ? "given" : ""); }};
}

Option idOption()
{
    Option option{.name = "--id",
                  .placeholder = "ID",
                  .help = Tr::tr("The adapter's node ID; by default a free one is found"),
                  .label = Tr::tr("Node &ID"),
                  .automaticLabel = Tr::tr("Find a free one")};
    option.set = [](SourceOptions& options, const QString& text) {
        options.id = isAutomatic(text) ? std::nullopt : std::optional(arcnet::parseNodeId(text));
    };
    option.get = [](const SourceOptions& options) {
        return options.id ? options.id->toString() : Option::automatic;
    };
    return option;
}

Option timeoutsOption()
{
    Option option{
        .name = "--timeouts",
        .placeholder = "FACTOR",
        .help = Tr::tr("The network's extended timeouts: 1 (the default), 4, 8 or 16"),
        .label = Tr::tr("&Timeouts"),
        .hint = Tr::tr(
            "The adapter cannot detect the network's timeout setting. It must match the other nodes'."),
        .choices = {{"1", Tr::tr("Standard")}}};
    for (const QString factor : {"4", "8", "16"})
        option.choices.push_back({factor, Tr::tr("Extended × %1").arg(factor)});
    option.set = [](SourceOptions& options, const QString& text) {
        if (!isAutomatic(text))
            options.timeouts = arcnet::parseTimeouts(text);
    };
    option.get = [](const SourceOptions& options) { return QString::number(int(options.timeouts)); };
    return option;
}

Option signallingOption()
{
    Option option{.name = "--signalling",
                  .placeholder = "KIND",
                  .help = Tr::tr("backplane or dipulse; by default what the adapter's model uses"),
                  .label = Tr::tr("Si&gnalling"),
                  .automaticLabel = Tr::tr("As the adapter's model uses"),
                  .choices = {{"backplane", Tr::tr("Backplane")}, {"dipulse", Tr::tr("Dipulse")}}};
    option.set = [](SourceOptions& options, const QString& text) {
        options.signalling = isAutomatic(text) ? std::nullopt : std::optional(arcnet::parseSignalling(text));
    };
    option.get = [](const SourceOptions& options) {
        return options.signalling ? keyword(*options.signalling) : Option::automatic;
    };
    return option;
}

} // namespace

std::vector<Option> adapterOptions(bool modeRequired)
{
    return {modeOption(modeRequired),
            profileOption(),
            source::rateOption(Tr::tr("156.25k, 312.5k, 625k, 1.25M, 2.5M, 5M, 10M or auto (the default)"),
                               Tr::tr("Find by listening")),
            idOption(),
            timeoutsOption(),
            signallingOption(),
            {.name = "--wait",
             .help = Tr::tr("On a silent line, wait instead of giving up"),
             .label = Tr::tr("If the line is silent, &wait for activity"),
             .flag = &SourceOptions::waitForLine}};
}

Mode chosenMode(const SourceOptions& options)
{
    if (options.mode || options.isEmulated())
        return options.mode.value_or(Mode::Join);
    QStringList choices{Tr::tr("Set --mode to one of these:")};
    for (const Mode choice : source::allModes)
        choices += "  " + keyword(choice).leftJustified(9) + effectOnNetwork(choice);
    throw Error(Error::Kind::Input,
                Tr::tr("A real adapter needs a mode, which decides what it does to the network."),
                choices.join('\n'));
}

QString portOf(const SourceOptions& options)
{
    if (options.isEmulated())
        return {};
    static const QRegularExpression portForm(R"(^(\d{1,3}-\d{1,3}(\.\d{1,3})*)?$)");
    static const QRegularExpression leadingZeros(R"(\b0+(?=\d))");
    QString port = options.address().remove(' ');
    if (!port.contains(portForm)) {
        throw Error(
            Error::Kind::Input, Tr::tr("“%1” is not the name of a device.").arg(options.device),
            Tr::tr("Specify usb, or usb:BUS-PORT such as usb:1-4. “arcscope-cli devices” lists them."));
    }
    return port.remove(leadingZeros);
}

} // namespace arcscope::usb22
