// A sigrok session (.sr), with logic channels, analog ones or both.

#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"
#include "core/line/files/sigrok_session.h"
#include "core/line/files/slicer.h"
#include "core/line/stretches.h"
#include "core/trace/foreign_file.h"

#include <QtEndian>

#include <deque>

namespace arcscope::line {

namespace {

bool isSigrokPart(const ZipArchive::Entry& entry)
{
    return entry.name == "version" || entry.name.startsWith("logic-1") || entry.name.startsWith("analog-1-");
}

bool isSaleaeProject(const ZipArchive& archive)
{
    return archive.find("meta.json") && std::ranges::any_of(archive.entries(), [](const auto& entry) {
               return entry.name.startsWith("digital-") || entry.name.startsWith("analog-");
           });
}

class SigrokReader final : public FormatReader, private Stretch {
public:
    using FormatReader::FormatReader;

    std::optional<double> progress() const override
    {
        const SigrokChunks& chunks = m_logic ? *m_logic : m_analog.front().chunks;
        return chunks.position() / std::max(chunks.size(), 1.0);
    }

private:
    struct AnalogChannel {
        SigrokChunks chunks;
        Slicer slicer;
    };

    void openArchive()
    {
        const std::string head(input.peek(0).substr(0, trace::foreignMagicSize));
        m_archive.emplace(input.makeSeekable());
        if (isSaleaeProject(*m_archive)) {
            throw Error(Error::Kind::Input, Tr::tr("Arcscope cannot read a Saleae project."),
                        Tr::tr("In Logic 2, choose File > Export Data, and export a digital channel as "
                               "binary or CSV."));
        }
        if (!m_archive->find("metadata") || !m_archive->find("version")) {
            if (m_archive->isCut() && std::ranges::any_of(m_archive->entries(), isSigrokPart))
                throw cutShortError();
            throw NamedError(trace::foreignFile(input.name(), bytesOfText(head)));
        }
        m_archive->checkPacking();
    }

    void readHeader() override
    {
        openArchive();
        m_metadata = readSigrokMetadata(*m_archive);
        header.format = Tr::tr("sigrok session");
        header.channels = m_metadata.channels;
        header.emulated = m_metadata.emulated;
        if (m_metadata.sampleRate > 0)
            setSampleRate(m_metadata.sampleRate);
        else if (input.givenRate())
            setSampleRate(*input.givenRate());

        if (m_metadata.logicChannels > 0)
            m_logic.emplace(*m_archive, m_metadata.logicName);
        for (qsizetype index = m_metadata.logicChannels; index < header.channels.size(); ++index)
            m_analog.push_back({{*m_archive, "analog-1-" + QByteArray::number(index + 1)}, Slicer()});
        m_logicStretch.emplace(m_metadata.unitSize);
        m_analogStretch.emplace(int(m_analog.size()));
        m_samplesAtOnce =
            SampleStretch::bestSize / std::max(m_metadata.unitSize, m_analog.size() * sizeof(float));
    }

    // Whole samples, and as many as were asked for unless the end or damage comes first.
    ByteView take(SigrokChunks& chunks, Bytes& buffer, std::size_t samples, std::size_t unitSize)
    {
        input.checkStop();
        buffer.resize(samples * unitSize);
        std::size_t size = 0;
        try {
            for (std::size_t count = 1; count > 0 && size < buffer.size(); size += count)
                count = chunks.read(ByteSpan(buffer).subspan(size));
        } catch (const Error& error) {
            m_damage = error;
        }
        return ByteView(buffer).first(size - size % unitSize);
    }

    template <class Use>
    std::size_t takeVolts(AnalogChannel& channel, std::size_t samples, Use use)
    {
        const ByteView bytes = take(channel.chunks, m_analogBytes, samples, sizeof(float));
        for (std::size_t at = 0; at < bytes.size(); at += sizeof(float))
            use(qFromLittleEndian<float>(&bytes[at]));
        return bytes.size() / sizeof(float);
    }

    void findThresholds(AnalogChannel& channel)
    {
        LevelSurvey survey;
        while (!m_damage
               && takeVolts(channel, m_samplesAtOnce, [&](float volts) { survey.add(volts); }) > 0) { }
        m_damage.reset(); // the second pass comes to it again
        channel.slicer = Slicer(survey.thresholds());
        channel.chunks.rewind();
    }

    bool readStretch() override
    {
        const Tick start = m_end;
        if (start == 0) {
            for (AnalogChannel& channel : m_analog)
                findThresholds(channel);
        }
        m_logicStretch->advance({});
        m_analogStretch->advance();
        const auto samples =
            std::size_t(std::min(Tick(m_samplesAtOnce), lastTickAt(header.ticksPerSecond) - start));
        if (samples == 0)
            throw timeOutOfRange();

        if (m_logic)
            m_logicStretch->advance(take(*m_logic, m_logicBytes, samples, m_metadata.unitSize));
        m_end = std::max(m_end, m_logicStretch->end());
        for (int index = 0; AnalogChannel & channel : m_analog) {
            Tick tick = start;
            takeVolts(channel, samples, [&](float volts) {
                if (channel.slicer.add(volts))
                    m_analogStretch->set(index, tick, channel.slicer.level());
                ++tick;
            });
            m_end = std::max(m_end, tick);
            ++index;
        }
        const bool goesOn = m_end == start + Tick(samples);
        if (m_archive->isCut() && (m_damage || !goesOn))
            throw cutShortError();
        if (m_damage)
            throw Error(*m_damage);
        return goesOn;
    }

    Stretch& stretch() override { return *this; }
    QString place() const override { return input.name(); }

    Tick end() const override { return m_end; }

    Edges edgesOf(int channel) override
    {
        const int analog = channel - m_metadata.logicChannels;
        return analog < 0 ? m_logicStretch->edgesOf(channel) : m_analogStretch->edgesOf(analog);
    }

    std::optional<ZipArchive> m_archive;
    SigrokMetadata m_metadata;
    std::optional<SigrokChunks> m_logic;
    std::deque<AnalogChannel> m_analog;
    std::optional<SampleStretch> m_logicStretch;
    std::optional<ChangeStretch> m_analogStretch;
    Bytes m_logicBytes;
    Bytes m_analogBytes;
    std::size_t m_samplesAtOnce = 0;
    std::optional<Error> m_damage;
    Tick m_end = 0;
};

} // namespace

std::unique_ptr<FormatReader> sigrokReader(SampleBytes bytes)
{
    return std::make_unique<SigrokReader>(std::move(bytes));
}

} // namespace arcscope::line
