#include "device/acquisition/attach_options.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/chip/checks.h"
#include "core/chip/profile_file.h"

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

void AttachOptions::useProfile(const QString& pathOrPreset)
{
    chip::ProfileFile file = chip::findProfile(pathOrPreset);
    chip::requireValid(file.profile);
    const arcnet::LineSettings line = *file.profile.line();

    // These four are needed before the adapter starts, and other options may yet override them.
    const auto states = [&](const char* key) { return file.keys.removeAll(QString(key)) > 0; };
    if (states("rate"))
        rate = line.rate;
    if (states("node_id"))
        id = file.profile.id();
    if (states("timeouts"))
        timeouts = line.timeouts;
    if (states("signalling"))
        signalling = line.signalling;
    profile = std::make_shared<chip::ProfileFile>(std::move(file));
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
