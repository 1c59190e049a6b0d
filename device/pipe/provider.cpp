#include "device/pipe/provider.h"

#include "core/base/tr.h"
#include "core/platform/standard_streams.h"
#include "device/logic/logic_source.h"
#include "device/logic/piped_feed.h"
#include "device/pipe/pipe_source.h"

namespace arcscope::pipe {

std::vector<source::Option> PipeProvider::options() const
{
    return {source::statedRateOption(), source::channelOption(), source::sampleRateOption()};
}

trace::Capabilities PipeProvider::capabilities(const source::SourceOptions& options) const
{
    return options.sampleRate ? line::tapCapabilities : trace::Capabilities();
}

source::SourceInfo PipeProvider::describe(const source::SourceOptions& options) const
{
    return {.options = {.device = options.device}, .title = Tr::tr("Standard input")};
}

std::unique_ptr<source::Source> PipeProvider::open(const source::SourceOptions& options) const
{
    const QString example =
        Tr::tr("Pipe a capture to it: tcpdump -i arc0 -U -w - | arcscope-cli capture -d -");
    if (!options.address().isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("“%1” is not the name of a device.").arg(options.device),
                    example);
    if (platform::isTerminal(stdin))
        throw Error(Error::Kind::Input, Tr::tr("“-d -” reads standard input, which is a terminal."), example);
    if (options.sampleRate) {
        return std::make_unique<logic::LogicSource>(
            options, Tr::tr("standard input"), std::make_unique<logic::PipedFeed>("-", *options.sampleRate));
    }
    if (!options.channel.isEmpty()) {
        throw Error(Error::Kind::Input, Tr::tr("--channel is for raw samples."),
                    Tr::tr("Specify their rate with --sample-rate."));
    }
    return std::make_unique<PipeSource>("-", options.rate);
}

} // namespace arcscope::pipe
