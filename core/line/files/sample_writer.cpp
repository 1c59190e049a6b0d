#include "core/line/files/sample_writer.h"

#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"
#include "core/line/files/zip_writer.h"

#include <cstring>

namespace arcscope::line {

namespace {

// Draws edges as samples of one byte, a block at a time.
class BlockWriter : public SampleWriter {
public:
    explicit BlockWriter(std::size_t blockSize)
        : m_block(blockSize)
    {
    }

    void write(Edges edges, Tick end) final
    {
        bool level = edges.level;
        for (const Tick tick : edges.ticks) {
            drawUntil(tick, level);
            level = !level;
        }
        drawUntil(end, level);
    }

protected:
    virtual void writeBlock(ByteView samples) = 0;

    void flush() { writeBlock(ByteView(m_block).first(std::exchange(m_size, 0))); }

private:
    void drawUntil(Tick end, bool level)
    {
        while (m_drawn < end) {
            if (m_size == m_block.size())
                flush();
            const Tick count = std::min(end - m_drawn, Tick(m_block.size() - m_size));
            std::memset(&m_block[m_size], level ? 1 : 0, std::size_t(count));
            m_size += std::size_t(count);
            m_drawn += count;
        }
    }

    Bytes m_block;
    std::size_t m_size = 0;
    Tick m_drawn = 0;
};

class RawWriter final : public BlockWriter {
public:
    RawWriter(const QString& path, const trace::InputFiles& inputs)
        : BlockWriter(128 << 10)
        , m_file(path, trace::Content::Other, inputs)
    {
    }

    void commit() override
    {
        flush();
        m_file.commit();
    }

private:
    void writeBlock(ByteView samples) override { m_file.write(samples); }

    trace::AtomicFile m_file;
};

class SigrokWriter final : public BlockWriter {
public:
    SigrokWriter(const QString& path, std::int64_t sampleRate, const trace::InputFiles& inputs)
        : BlockWriter(4 << 20) // as sigrok's own chunks
        , m_zip(path, inputs)
    {
        m_zip.add("version", bytesOfText("2"));
        m_zip.add("metadata",
                  bytesOfText("[global]\n" + std::string(emulatedMark)
                              + "\n\n[device 1]\ncapturefile=logic-1\ntotal probes=1\nsamplerate="
                              + std::to_string(sampleRate) + " Hz\ntotal analog=0\nprobe1=D0\nunitsize=1\n"));
    }

    void commit() override
    {
        flush();
        m_zip.commit();
    }

private:
    void writeBlock(ByteView samples) override
    {
        m_zip.add("logic-1-" + QByteArray::number(++m_chunks), samples);
    }

    ZipWriter m_zip;
    int m_chunks = 0;
};

class VcdWriter final : public SampleWriter {
public:
    VcdWriter(const QString& path, std::int64_t sampleRate, const trace::InputFiles& inputs)
        : m_file(path, trace::Content::Other, inputs)
        , m_rate(sampleRate)
    {
        // sigrok makes a sample of each unit, so take the longest that is exact, or else close enough.
        int digits = 0;
        for (; m_unitsPerSecond % m_rate != 0 && digits < 12; ++digits) {
            if (digits >= 9 && m_unitsPerSecond >= 10 * m_rate)
                break;
            m_unitsPerSecond *= 10;
        }
        constexpr std::array units{"s", "ms", "us", "ns", "ps"};
        constexpr std::array factors{"1 ", "100 ", "10 "};
        m_text = "$comment " + std::string(emulatedMark) + " $end\n$comment Acquisition with 1/1 channels at "
            + std::to_string(m_rate) + " Hz $end\n$timescale " + factors[digits % 3] + units[(digits + 2) / 3]
            + " $end\n$scope module arcscope $end\n$var wire 1 ! D0 $end\n$upscope $end\n$enddefinitions "
              "$end\n";
    }

    void write(Edges edges, Tick end) override
    {
        if (m_level != edges.level)
            change(m_end, edges.level);
        for (const Tick tick : edges.ticks)
            change(tick, !*m_level);
        m_end = end;
    }

    void commit() override
    {
        moveTo(m_end);
        m_file.write(bytesOfText(m_text));
        m_file.commit();
    }

private:
    void moveTo(Tick tick)
    {
        if (std::exchange(m_written, tick) == tick)
            return;
        const std::int64_t time = tick / m_rate * m_unitsPerSecond
            + std::llround(double(tick % m_rate) * double(m_unitsPerSecond) / double(m_rate));
        m_text.append("#").append(std::to_string(time)).append("\n");
    }

    void change(Tick tick, bool level)
    {
        moveTo(tick);
        m_text += level ? "1!\n" : "0!\n";
        m_level = level;
        if (m_text.size() >= 64 << 10) {
            m_file.write(bytesOfText(m_text));
            m_text.clear();
        }
    }

    trace::AtomicFile m_file;
    std::int64_t m_rate;
    std::int64_t m_unitsPerSecond = 1;
    std::string m_text;
    std::optional<bool> m_level;
    std::optional<Tick> m_written;
    Tick m_end = 0;
};

} // namespace

std::unique_ptr<SampleWriter> createSampleFile(const QString& path, std::int64_t sampleRate,
                                               const trace::InputFiles& inputs)
{
    checkedRate(double(sampleRate));
    const QString name = path.toLower();
    if (name.endsWith(".sr"))
        return std::make_unique<SigrokWriter>(path, sampleRate, inputs);
    if (name.endsWith(".vcd"))
        return std::make_unique<VcdWriter>(path, sampleRate, inputs);
    if (name.endsWith(".bin") || name.endsWith(".raw") || name == "-")
        return std::make_unique<RawWriter>(path, inputs);
    throw Error(Error::Kind::Input, Tr::tr("The name %1 does not say which format to write.").arg(path),
                Tr::tr("End it in .sr, .vcd, .bin or .raw."));
}

} // namespace arcscope::line
