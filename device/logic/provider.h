// Logic analyzers, through sigrok-cli: logic and logic:DRIVER.
#pragma once

#include "device/source/provider.h"

namespace arcscope::logic {

class LogicProvider final : public source::Provider {
public:
    QString scheme() const override { return "logic"; }
    QStringList nameForms() const override { return {"logic", "logic:DRIVER"}; }
    std::vector<source::Option> options() const override;
    trace::Capabilities capabilities(const source::SourceOptions& options) const override;
    QString usageFor(const trace::Capabilities& needed) const override;

    // Goes by USB IDs alone, and opens nothing. A scan by sigrok would load firmware into any bare FX2.
    std::vector<source::SourceInfo> list() const override;

    source::SourceInfo describe(const source::SourceOptions& options) const override;
    std::unique_ptr<source::Source> open(const source::SourceOptions& options) const override;
};

} // namespace arcscope::logic
