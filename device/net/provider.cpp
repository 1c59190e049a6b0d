#include "device/net/provider.h"

#include "core/base/tr.h"
#include "core/base/typed.h"
#include "device/net/net_source.h"
#include "device/net/readiness.h"

namespace arcscope::net {

using source::SourceInfo;
using source::SourceOptions;

namespace {

constexpr auto bufferSizeName = "--buffer-size";

int parseBufferSize(const QString& text)
{
    const std::uint64_t bytes = typed::byteSize(text);
    if (bytes < 1'000'000 || bytes > 1'000'000'000)
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not between 1 MB and 1 GB.").arg(text));
    return int(bytes);
}

source::Option bufferSizeOption()
{
    source::Option option{.name = bufferSizeName,
                          .placeholder = "SIZE",
                          .help =
                              Tr::tr("For net: the size of the kernel's capture buffer; 32MiB by default")};
    option.set = [](SourceOptions& options, const QString& text) {
        parseBufferSize(text);
        options.extra[bufferSizeName] = text;
    };
    option.get = [](const SourceOptions& options) { return options.extra.value(bufferSizeName); };
    return option;
}

} // namespace

std::vector<source::Option> NetProvider::options() const
{
    return {source::statedRateOption(), bufferSizeOption()};
}

std::vector<SourceInfo> NetProvider::list() const
{
    std::vector<SourceInfo> sources;
    if (const std::unique_ptr<NetHost> host = makeSystemHost()) {
        for (const Interface& card : arcnetInterfaces(*host))
            sources.push_back(examineInterface(*host, card));
    }
    return sources;
}

SourceInfo NetProvider::describe(const SourceOptions& options) const
{
    return {.options = {.device = options.device}, .title = interfaceTitle(options.address())};
}

std::unique_ptr<source::Source> NetProvider::open(const SourceOptions& options) const
{
    std::unique_ptr<NetHost> host = makeSystemHost();
    if (!host)
        throw Error(Error::Kind::Input, Tr::tr("Only Linux has ARCNET network interfaces."));
    NetSource::Settings settings{options.address(), options.rate};
    if (options.extra.contains(bufferSizeName))
        settings.bufferBytes = parseBufferSize(options.extra[bufferSizeName]);
    return std::make_unique<NetSource>(settings, std::move(host));
}

} // namespace arcscope::net
