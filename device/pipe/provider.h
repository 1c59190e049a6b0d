// A pcap or pcapng on standard input, as a live source: "-". With a sample rate, raw samples.
#pragma once

#include "device/source/provider.h"

namespace arcscope::pipe {

class PipeProvider final : public source::Provider {
public:
    QString scheme() const override { return "-"; }
    QStringList nameForms() const override { return {"-"}; }
    std::vector<source::Option> options() const override;
    trace::Capabilities capabilities(const source::SourceOptions& options) const override;
    std::vector<source::SourceInfo> list() const override { return {}; }
    source::SourceInfo describe(const source::SourceOptions& options) const override;
    QString inputFile(const source::SourceOptions& /*options*/) const override { return "-"; }
    bool endsByItself() const override { return true; }
    std::unique_ptr<source::Source> open(const source::SourceOptions& options) const override;
};

} // namespace arcscope::pipe
