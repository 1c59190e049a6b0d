#include "device/source/source_options.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/chip/checks.h"
#include "core/chip/crystal.h"
#include "core/chip/profile_file.h"

namespace arcscope::source {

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
    case Mode::Passive: return Tr::tr("Never transmits. Captures up to about 6,000 bytes per second.");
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

void SourceOptions::useProfile(const QString& pathOrPreset)
{
    chip::ProfileFile file = chip::findProfile(pathOrPreset);
    chip::requireValid(file.profile);
    const arcnet::LineSettings line = *file.profile.line();

    // These four are needed before the adapter starts, and other options may yet override them.
    const auto states = [&](const char* key) { return file.keys.removeAll(QString(key)) > 0; };
    if (!file.profile.rateOnLine()) {
        throw Error(Error::Kind::Input,
                    Tr::tr("The adapter cannot run at %1, the rate of this profile.")
                        .arg(chip::describeRate(*file.profile.bitsPerSecond())));
    }
    if (states("rate"))
        rate = file.profile.rateOnLine();
    if (states("node_id"))
        id = file.profile.id();
    if (states("timeouts"))
        timeouts = line.timeouts;
    if (states("signalling"))
        signalling = line.signalling;
    profile = std::make_shared<chip::ProfileFile>(std::move(file));
}

QString SourceOptions::scheme() const
{
    return device.section(':', 0, 0).trimmed().toLower();
}

QString SourceOptions::address() const
{
    return device.section(':', 1).trimmed();
}

} // namespace arcscope::source
