// Emulated networks, each seen through an emulated USB22 or logic analyzer: emu, emu:NAME and emu:FILE.toml.
#pragma once

#include "device/usb22/provider.h"

namespace arcscope::emulator {

// The first that it lists is the default demo, which plain "emu" names.
// Opening a source switches its network on. The source also implements FaultSwitches.
class EmulatorProvider final : public usb22::Usb22Provider {
public:
    QString scheme() const override { return "emu"; }
    QStringList nameForms() const override { return {"emu", "emu:NAME", "emu:FILE.toml"}; }
    std::vector<source::Option> options() const override;
    std::vector<source::Option> optionsFor(const source::SourceOptions& options) const override;
    trace::Capabilities capabilities(const source::SourceOptions& options) const override;
    QString usageFor(const trace::Capabilities& needed) const override;
    std::vector<source::SourceInfo> list() const override;
    source::SourceInfo describe(const source::SourceOptions& options) const override;
    QString inputFile(const source::SourceOptions& options) const override { return options.address(); }
    std::unique_ptr<source::Source> open(const source::SourceOptions& options) const override;
};

// A built-in scenario or a scenario file, with the settings that suit it. Throws an input Error.
source::SourceInfo describeScenario(const QString& nameOrPath);

} // namespace arcscope::emulator
