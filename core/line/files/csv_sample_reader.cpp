// A table with a row for each sample or each change. Volts are read twice, because the slicer needs that.

#include "core/base/tr.h"
#include "core/line/files/csv_cells.h"
#include "core/line/files/csv_layout.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"
#include "core/line/files/slicer.h"
#include "core/line/stretches.h"

namespace arcscope::line {

namespace {

class CsvSampleReader final : public FormatReader {
public:
    using FormatReader::FormatReader;

private:
    void readHeader() override
    {
        if (isUtf16(input.peek(2)))
            input.convertFromUtf16();
        std::string_view head = input.peek(maxCsvHeaderSize);
        if (head.size() >= maxCsvHeaderSize)
            head = head.substr(0, head.find_last_of("\r\n", maxCsvHeaderSize - 1));
        const auto layout = findCsvLayout(head);
        if (!layout) {
            throw NamedError(
                {Error::Kind::Input,
                 Tr::tr("%1 has no rows of samples with times or a sample rate.").arg(input.name())});
        }
        m_layout = *layout;
        checkChannelCount(m_layout.channels.size());
        header.format = m_layout.format;
        header.channels = m_layout.channels;
        header.ticksPerSecond = 1e9;
        header.sampleRate = m_layout.sampleRate;
        m_values.resize(m_layout.voltsPerUnit.size());
        m_slicers.resize(m_values.size());
        m_stretch.emplace(int(m_values.size()));
        if (!m_layout.isLogic) {
            input.makeSeekable();
            rewind();
            survey();
        }
        rewind();
    }

    void rewind()
    {
        input.seek(m_layout.headerSize, m_layout.headerLines);
        m_rows = 0;
        m_seconds = 0;
    }

    bool readRow()
    {
        std::optional<std::string_view> line;
        do {
            line = input.line();
            if (!line)
                return false;
            splitCells(*line, m_layout.separator, m_cells);
        } while (m_cells.empty());
        if (m_cells.size() < m_layout.firstChannelColumn + m_values.size())
            throw unexpectedText(*line);

        const auto time =
            m_layout.timeColumn ? m_clock.timeOf(m_cells[*m_layout.timeColumn]) : double(m_rows);
        if (!time)
            throw unexpectedText(*line);
        if (m_rows == 0)
            m_origin = *time;
        const double seconds = (*time - m_origin) * m_layout.secondsPerUnit;
        if (seconds < m_seconds)
            throw timeRunsBackwards();
        m_tick = nanosecondsIn(seconds);

        for (std::size_t i = 0; i < m_values.size(); ++i) {
            const std::string_view cell = m_cells[m_layout.firstChannelColumn + i];
            const auto value = valueOfCell(cell);
            if (!value || (m_layout.isLogic && !isLogicValue(*value)))
                throw unexpectedText(cell);
            m_values[i] = *value * m_layout.voltsPerUnit[i];
        }
        m_seconds = seconds;
        ++m_rows;
        return true;
    }

    static bool isLogicValue(double value) { return value == 0 || value == 1 || std::isnan(value); }

    // Finds each column's thresholds, and whether the rows come at even steps.
    void survey()
    {
        std::vector<LevelSurvey> surveys(m_values.size());
        std::vector<bool> isAnalog(m_values.size());
        double shortest = std::numeric_limits<double>::infinity();
        double longest = 0;
        try {
            for (double before = 0; readRow(); before = m_seconds) {
                if (m_rows > 1) {
                    shortest = std::min(shortest, m_seconds - before);
                    longest = std::max(longest, m_seconds - before);
                }
                for (std::size_t i = 0; i < m_values.size(); ++i) {
                    surveys[i].add(m_values[i]);
                    if (!isLogicValue(m_values[i]))
                        isAnalog[i] = true;
                }
            }
        } catch (const Error&) {
            // The second pass comes to it again, once it has given all before.
        }
        for (std::size_t i = 0; i < m_values.size(); ++i) {
            if (isAnalog[i])
                m_slicers[i].emplace(surveys[i].thresholds());
        }

        // Times are printed with few digits, so even steps differ a little.
        const double rate = m_seconds > 0 ? double(m_rows - 1) / m_seconds : 0;
        if (!header.sampleRate && rate >= 1 && rate <= 1e12 && shortest * rate > 0.7 && longest * rate < 1.3)
            header.sampleRate = QString::number(rate, 'g', 6).toDouble();
    }

    bool readStretch() override
    {
        m_stretch->advance();
        for (std::size_t cells = 0; cells < 2 * ChangeStretch::bestSize; cells += m_values.size()) {
            const Tick before = m_stretch->end();
            if (!readRow())
                return false;
            for (std::size_t i = 0; i < m_values.size(); ++i) {
                std::optional<Slicer>& slicer = m_slicers[i];
                if (std::isnan(m_values[i]))
                    continue;
                if (!slicer)
                    m_stretch->set(int(i), m_tick, m_values[i] != 0);
                else if (const auto part = slicer->add(m_values[i]))
                    m_stretch->set(
                        int(i),
                        std::min(m_tick, before + Tick(std::llround(*part * double(m_tick - before)))),
                        slicer->level());
            }
            m_stretch->extendTo(m_tick);
        }
        return true;
    }

    Stretch& stretch() override { return *m_stretch; }

    CsvLayout m_layout;
    CsvCells m_cells;
    CsvClock m_clock;
    std::vector<std::optional<Slicer>> m_slicers; // none for a column of 0 and 1
    std::optional<ChangeStretch> m_stretch;
    double m_origin = 0;

    // Of the last row.
    std::uint64_t m_rows = 0;
    double m_seconds = 0;
    Tick m_tick = 0;
    std::vector<double> m_values;
};

} // namespace

std::unique_ptr<FormatReader> csvReader(SampleBytes bytes)
{
    return std::make_unique<CsvSampleReader>(std::move(bytes));
}

} // namespace arcscope::line
