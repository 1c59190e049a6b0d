// Saleae Logic 2's binary export of one channel: digital in versions 0 and 1, and analog in version 0.

#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"
#include "core/line/files/slicer.h"
#include "core/line/stretches.h"

#include <QtEndian>

namespace arcscope::line {

namespace {

class SaleaeReader final : public FormatReader {
public:
    using FormatReader::FormatReader;

private:
    template <class Number>
    Number take()
    {
        const std::string_view bytes = input.peek(sizeof(Number));
        if (bytes.size() < sizeof(Number))
            throw cutShortError();
        input.skip(sizeof(Number));
        return qFromLittleEndian<Number>(bytes.data());
    }

    void readHeader() override
    {
        header.format = Tr::tr("Saleae binary export");
        header.channels = {"0"};
        const std::string_view start = input.peek(16);
        if (start.size() < 16)
            throw cutShortError();
        m_version = qFromLittleEndian<qint32>(&start[8]);
        const auto type = qFromLittleEndian<qint32>(&start[12]);
        if (type == 1 && m_version == 0) {
            readAnalogHeader();
        } else if (type == 0 && (m_version == 0 || m_version == 1)) {
            input.skip(16);
            header.ticksPerSecond = 1e9;
            m_chunksLeft = m_version == 0 ? 1 : take<quint64>();
            if (m_chunksLeft > 0)
                beginChunk();
        } else {
            throw Error(Error::Kind::Input,
                        Tr::tr("Arcscope cannot read Saleae's version %1, type %2.").arg(m_version).arg(type),
                        Tr::tr("In Logic 2, choose File > Export Data, and export a digital channel as "
                               "binary or CSV."));
        }
    }

    void readAnalogHeader()
    {
        input.makeSeekable();
        input.seek(24); // after the time of the first sample
        const auto rate = double(take<quint64>());
        setSampleRate(rate / double(std::max<quint64>(take<quint64>(), 1)));
        m_left = take<quint64>();
        const std::uint64_t first = input.offset();
        LevelSurvey survey;
        for (std::uint64_t i = 0; i < m_left && input.peek(sizeof(float)).size() >= sizeof(float); ++i)
            survey.add(take<float>());
        m_slicer.emplace(survey.thresholds());
        input.seek(first);
    }

    void beginChunk()
    {
        --m_chunksLeft;
        m_level = take<quint32>() != 0;
        const double rate = m_version == 1 ? take<double>() : 0;
        const auto begin = take<double>();
        m_chunkEnd = take<double>();
        m_left = take<quint64>();
        if (!m_origin) {
            m_origin = begin;
            if (rate > 0)
                header.sampleRate = checkedRate(rate);
        }
        m_stretch.set(0, std::max(nanosecondsIn(begin - *m_origin), m_stretch.end()), m_level);
    }

    bool readVolts()
    {
        const Tick last = lastTickAt(header.ticksPerSecond);
        for (std::size_t i = 0; i < ChangeStretch::bestSize && m_left > 0; ++i, --m_left) {
            const Tick tick = m_stretch.end();
            if (tick == last)
                throw timeOutOfRange();
            if (m_slicer->add(take<float>()))
                m_stretch.set(0, tick, m_slicer->level());
            m_stretch.extendTo(tick + 1);
        }
        return m_left > 0;
    }

    bool readChanges()
    {
        for (std::size_t i = 0; i < ChangeStretch::bestSize; ++i) {
            if (m_left > 0) {
                --m_left;
                const Tick tick = nanosecondsIn(take<double>() - *m_origin);
                if (tick < m_stretch.end())
                    throw timeRunsBackwards();
                m_level = !m_level;
                m_stretch.set(0, tick, m_level);
                continue;
            }
            m_stretch.extendTo(nanosecondsIn(m_chunkEnd - m_origin.value_or(0)));
            if (m_chunksLeft == 0)
                return false;
            beginChunk();
        }
        return true;
    }

    bool readStretch() override
    {
        m_stretch.advance();
        return m_slicer ? readVolts() : readChanges();
    }

    Stretch& stretch() override { return m_stretch; }

    ChangeStretch m_stretch{1};
    qint32 m_version = 0;
    std::uint64_t m_chunksLeft = 0;
    std::uint64_t m_left = 0; // changes in this chunk, or samples
    std::optional<double> m_origin;
    double m_chunkEnd = 0;
    bool m_level = false;
    std::optional<Slicer> m_slicer;
};

} // namespace

std::unique_ptr<FormatReader> saleaeReader(SampleBytes bytes)
{
    return std::make_unique<SaleaeReader>(std::move(bytes));
}

} // namespace arcscope::line
