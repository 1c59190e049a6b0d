#include "device/logic/piped_feed.h"

#include "core/base/tr.h"

namespace arcscope::logic {

PipedFeed::PipedFeed(QString path, double sampleRate)
    : m_path(std::move(path))
    , m_info{Tr::tr("raw samples"), {"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"}, sampleRate, sampleRate}
{
}

PipedFeed::Delivery PipedFeed::next(controller::Journal& journal)
{
    if (!m_file) {
        journal.activity(Tr::tr("Waiting for samples on standard input"), {});
        m_file.emplace(m_path, platform::File::Access::Read);
    }
    if (!m_file->waitForBytes(longestWait))
        return Nothing();
    const std::size_t count = m_file->read(m_samples.room());
    if (count == 0 && !m_origin) {
        throw Error(Error::Kind::Input, Tr::tr("Standard input ended before the first sample."),
                    Tr::tr("Check the program that writes the pipe. sigrok-cli stops at once unless its own "
                           "standard input stays open."));
    }
    if (count == 0)
        return End();
    line::Stretch* stretch = m_samples.take(count);
    if (!stretch)
        return Nothing();
    m_origin = m_origin.value_or(now());
    return Samples{stretch, *m_origin};
}

} // namespace arcscope::logic
