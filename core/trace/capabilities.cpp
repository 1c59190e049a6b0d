#include "core/trace/capabilities.h"

#include <QStringList>

#include <algorithm>

namespace arcscope::trace {

namespace {

struct CapabilityWord {
    const char* word;
    bool Capabilities::*flag;
};

constexpr CapabilityWord capabilityWords[] = {{"ring", &Capabilities::seesRing},
                                              {"frames", &Capabilities::seesFrames},
                                              {"send", &Capabilities::canSend},
                                              {"registers", &Capabilities::hasRegisters}};

} // namespace

bool Capabilities::includes(const Capabilities& needed) const
{
    return std::ranges::all_of(capabilityWords, [&](const CapabilityWord& entry) {
        return this->*entry.flag || !(needed.*entry.flag);
    });
}

QString toText(const Capabilities& capabilities)
{
    QStringList words;
    for (const auto& [word, flag] : capabilityWords) {
        if (capabilities.*flag)
            words += word;
    }
    return words.isEmpty() ? "none" : words.join(',');
}

Capabilities capabilitiesFromText(const QString& text)
{
    const QStringList words = text.split(',');
    Capabilities capabilities;
    for (const auto& [word, flag] : capabilityWords)
        capabilities.*flag = words.contains(word);
    return capabilities;
}

Capabilities capabilitiesOfMode(const QString& mode)
{
    if (mode.isEmpty())
        return {};
    return {.seesRing = true, .canSend = mode == "join", .hasRegisters = true};
}

} // namespace arcscope::trace
