// The USB22 adapters on this PC: usb and usb:BUS-PORT.
#pragma once

#include "device/source/provider.h"

namespace arcscope::usb22 {

class Usb22Provider : public source::Provider {
public:
    QString scheme() const override { return "usb"; }
    QStringList nameForms() const override { return {"usb", "usb:BUS-PORT"}; }
    std::vector<source::Option> options() const override;
    trace::Capabilities capabilities(const source::SourceOptions& options) const override;
    QString usageFor(const trace::Capabilities& needed) const override;
    std::vector<source::SourceInfo> list() const override;
    source::SourceInfo describe(const source::SourceOptions& options) const override;
    std::unique_ptr<source::Source> open(const source::SourceOptions& options) const override;
};

} // namespace arcscope::usb22
