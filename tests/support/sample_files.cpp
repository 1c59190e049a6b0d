#include "tests/support/sample_files.h"

#include "core/line/files/zip_writer.h"
#include "core/trace/gzip.h"
#include "tests/support/process.h"

#include <QTemporaryDir>

namespace arcscope::test {

namespace {

class TricklingSamples : public trace::ByteSource {
public:
    explicit TricklingSamples(ByteView bytes)
        : m_rest(bytes)
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& /*stop*/) override
    {
        const std::size_t count = std::min({into.size(), m_rest.size(), 3 + m_rest.size() / 50});
        std::ranges::copy(m_rest.first(count), into.begin());
        m_rest = m_rest.subspan(count);
        return count;
    }

private:
    ByteView m_rest;
};

SampleFile drainSamples(line::SampleInput input)
{
    SampleFile file;
    try {
        const auto reader = line::openSamples(std::move(input));
        file.info = reader->info();
        file.edges.resize(file.info.channels.size());
        file.firstLevels.resize(file.edges.size());
        while (line::Stretch* stretch = reader->next({})) {
            file.end = stretch->end();
            for (int channel = 0; channel < file.edges.size(); ++channel) {
                const line::Edges edges = stretch->edgesOf(channel);
                if (file.edges[channel].isEmpty())
                    file.firstLevels[channel] = edges.level;
                file.edges[channel] += Ticks(edges.ticks.begin(), edges.ticks.end());
            }
        }
    } catch (const Error& error) {
        file.error = error.text();
    }
    return file;
}

} // namespace

SampleFile readSampleFile(const QString& path, std::optional<double> sampleRate)
{
    const auto file = std::make_shared<platform::File>(path, platform::File::Access::Read);
    return drainSamples({std::make_unique<trace::FileSource>(file), path, file, sampleRate});
}

SampleFile readSamples(const QByteArray& bytes, std::optional<double> sampleRate)
{
    return drainSamples({trace::unpacked(std::make_unique<TricklingSamples>(viewOf(bytes)), "in"), "in",
                         nullptr, sampleRate});
}

Ticks edgesInSamples(const QByteArray& samples, int bit, int unitSize)
{
    Ticks ticks;
    const ByteView bytes = viewOf(samples);
    for (std::size_t at = unitSize + bit / 8; at < bytes.size(); at += unitSize) {
        if (((bytes[at] ^ bytes[at - unitSize]) >> bit % 8 & 1) != 0)
            ticks << line::Tick(at / unitSize);
    }
    return ticks;
}

QByteArray zipped(const ZipEntries& entries)
{
    const QTemporaryDir folder;
    line::ZipWriter zip(folder.filePath("zip"), {});
    for (const auto& [name, content] : entries)
        zip.add(name, viewOf(content));
    zip.commit();
    return readFile(folder.filePath("zip"));
}

QByteArray sigrokSession(const QByteArray& device, const ZipEntries& chunks)
{
    return zipped(ZipEntries{{"version", "2"}, {"metadata", "[device 1]\n" + device}} + chunks);
}

} // namespace arcscope::test
