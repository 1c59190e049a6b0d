#include "device/acquisition/attach_options.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

namespace arcscope::acquisition {

QString keyword(Mode mode)
{
    constexpr const char* words[] = {"passive", "monitor", "join"};
    return words[int(mode)];
}

QString title(Mode mode)
{
    switch (mode) {
    case Mode::Passive: return Tr::tr("Passive");
    case Mode::Monitor: return Tr::tr("Monitor");
    case Mode::Join: return Tr::tr("Join");
    }
    return {};
}

QString effectOnNetwork(Mode mode)
{
    switch (mode) {
    case Mode::Passive: return Tr::tr("Never transmits. Keeps up with about 6,000 bytes a second.");
    case Mode::Monitor:
        return Tr::tr("May cause a reconfiguration or two as it starts, then only listens, at full speed.");
    case Mode::Join: return Tr::tr("Causes one reconfiguration, then is a member of the ring and can send.");
    }
    return {};
}

Mode parseMode(const QString& text)
{
    return Mode(typed::choice(text, {keyword(Mode::Passive), keyword(Mode::Monitor), keyword(Mode::Join)}));
}

bool AttachOptions::isEmulated() const
{
    return typed::folded(device.section(':', 0, 0)) == "emu";
}

Mode AttachOptions::chosenMode() const
{
    if (mode || isEmulated())
        return mode.value_or(Mode::Join);
    QStringList choices{Tr::tr("Give --mode with one of these:")};
    for (const Mode choice : {Mode::Passive, Mode::Monitor, Mode::Join})
        choices += "  " + keyword(choice).leftJustified(9) + effectOnNetwork(choice);
    throw Error(Error::Kind::Input,
                Tr::tr("A real adapter needs a mode, which decides what it does to the network."),
                choices.join('\n'));
}

} // namespace arcscope::acquisition
