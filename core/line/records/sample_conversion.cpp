#include "core/line/records/sample_conversion.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "core/line/records/line_recorder.h"
#include "core/trace/parser.h"
#include "core/trace/pcapng.h"

#include <QFileInfo>

namespace arcscope::line {

namespace {

using trace::ByteSource;

class CountedSource final : public ByteSource {
public:
    CountedSource(std::unique_ptr<ByteSource> source, std::shared_ptr<std::uint64_t> count)
        : m_source(std::move(source))
        , m_count(std::move(count))
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        const std::size_t count = m_source->read(into, stop);
        *m_count += count;
        return count;
    }

    bool waitForBytes(Duration timeout) override { return m_source->waitForBytes(timeout); }

private:
    std::unique_ptr<ByteSource> m_source;
    std::shared_ptr<std::uint64_t> m_count;
};

// Reads the first bytes ahead, and then gives them like the rest.
class PeekedSource final : public ByteSource {
public:
    // A trace on a pipe is not kept waiting for more.
    PeekedSource(std::unique_ptr<ByteSource> source, const std::stop_token& stop)
        : m_source(std::move(source))
        , m_head(samplesHeadSize)
    {
        constexpr std::size_t magicSize = 4;
        std::size_t size = 0;
        try {
            for (std::size_t count = 1; count > 0 && size < m_head.size(); size += count) {
                if (size >= magicSize
                    && (trace::Parser::recognises({m_head.data(), size}) || !m_source->waitForBytes(300ms)))
                    break;
                count = m_source->read(ByteSpan(m_head).subspan(size), stop);
            }
        } catch (const Error&) { // it is due after the bytes before it
            m_failure = std::current_exception();
        }
        m_head.resize(size);
        m_unread = m_head;
    }

    ByteView head() const { return m_head; }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        if (m_unread.empty() && m_failure)
            std::rethrow_exception(m_failure);
        if (m_unread.empty())
            return m_source->read(into, stop);
        const std::size_t count = std::min(into.size(), m_unread.size());
        std::copy_n(m_unread.begin(), count, into.begin());
        m_unread = m_unread.subspan(count);
        return count;
    }

    bool waitForBytes(Duration timeout) override
    {
        return !m_unread.empty() || m_source->waitForBytes(timeout);
    }

private:
    std::unique_ptr<ByteSource> m_source;
    Bytes m_head;
    ByteView m_unread;
    std::exception_ptr m_failure;
};

// The bytes of a pcapng, made as they are asked for.
class ConvertingSource final : public ByteSource, private trace::RecordSink {
public:
    ConvertingSource(std::unique_ptr<ByteSource> bytes, std::shared_ptr<platform::File> file,
                     SampleOptions options, trace::Progress progress)
        : m_bytes(std::move(bytes))
        , m_file(std::move(file))
        , m_options(std::move(options))
        , m_progress(std::move(progress))
    {
    }

    std::size_t read(ByteSpan into, const std::stop_token& stop) override
    {
        if (!m_samples)
            open(stop);
        if (m_bytes)
            return m_bytes->read(into, stop);
        while (m_given == m_made.size() && m_recorder && !stop.stop_requested())
            convertMore(stop);
        if (m_given == m_made.size() && m_failure)
            throw Error(*m_failure);
        const std::size_t count = std::min(into.size(), m_made.size() - m_given);
        std::copy_n(m_made.begin() + std::ptrdiff_t(m_given), count, into.begin());
        m_given += count;
        return count;
    }

    bool waitForBytes(Duration timeout) override
    {
        return m_bytes ? m_bytes->waitForBytes(timeout)
                       : m_file->isRegular() || m_given < m_made.size() || !m_recorder;
    }

private:
    void open(const std::stop_token& stop)
    {
        m_samples.emplace(std::move(m_bytes), m_file, m_options.sampleRate, stop);
        m_bytes = m_samples->takeBytes();
        if (!m_samples->reader())
            return;
        const SampleInfo& info = m_samples->reader()->info();
        m_observer = m_options.observer ? m_options.observer(info) : nullptr;
        try {
            m_recorder.emplace(info, m_options.choice, static_cast<RecordSink&>(*this),
                               LineRecorder::Handlers{std::bind_front(&ConvertingSource::begin, this),
                                                      std::bind_front(&ConvertingSource::note, this),
                                                      m_observer.get()});
        } catch (const Error& error) {
            throw error.at(m_file->name());
        }
    }

    void convertMore(const std::stop_token& stop)
    {
        m_made.clear();
        m_given = 0;
        try {
            if (Stretch* stretch = m_samples->reader()->next(stop)) {
                m_recorder->add(*stretch);
                if (const std::optional<double> share = m_samples->progress(); share && m_progress)
                    m_progress(*share);
                return;
            }
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Input)
                throw;
            m_failure = error;
        }
        m_recorder->finish();
        if (m_hasBegun && !m_failure)
            addEvent(Timestamp(m_recorder->now()), trace::event::CaptureStopped{m_packets});
        else if (!m_failure && !stop.stop_requested())
            m_failure = noArcnetIn(m_file->name(), m_recorder->decoder());
        m_recorder.reset();
    }

    void begin(const trace::event::Settings& settings, Duration time)
    {
        if (std::exchange(m_hasBegun, true))
            return addEvent(Timestamp(time), trace::event::Attached{settings});
        trace::pcapng::appendHeader(m_made);
        addEvent(Timestamp(time),
                 trace::event::CaptureStarted{trace::formatVersion, QString("Arcscope ") + version(),
                                              QFileInfo(m_file->name()).fileName(),
                                              m_samples->reader()->info().emulated, settings});
        note(
            "no-calendar-time",
            [] {
                return Tr::tr("A file of samples has no date, so its times count from 1970-01-01 00:00 UTC.");
            },
            time);
    }

    void note(const char* code, const std::function<QString()>& words, Duration time)
    {
        const InEnglish english;
        addEvent(Timestamp(time), trace::event::AdapterNote{code, words()});
    }

    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome outcome) override
    {
        trace::pcapng::appendPacket(m_made, time, source, destination, data, outcome);
        ++m_packets;
    }

    void addEvent(Timestamp time, const trace::Event& event) override
    {
        trace::pcapng::appendEvent(m_made, time, event);
    }

    std::unique_ptr<ByteSource> m_bytes; // unless they have turned out to be samples
    std::shared_ptr<platform::File> m_file;
    SampleOptions m_options;
    trace::Progress m_progress;

    std::optional<SampleFile> m_samples;
    std::shared_ptr<LineListener> m_observer;
    std::optional<LineRecorder> m_recorder; // until the end
    Bytes m_made;
    std::size_t m_given = 0;
    bool m_hasBegun = false;
    qint64 m_packets = 0;
    std::optional<Error> m_failure; // it is due after the records
};

} // namespace

SampleFile::SampleFile(std::unique_ptr<ByteSource> bytes, const std::shared_ptr<platform::File>& file,
                       std::optional<double> sampleRate, const std::stop_token& stop)
    : m_size(file->isRegular() ? file->size() : 0)
{
    std::array<std::uint8_t, 4> magic{};
    const bool isPlain = file->isRegular() && !trace::isGzip(ByteView(magic).first(file->readAt(0, magic)));
    auto peeked = std::make_unique<PeekedSource>(
        trace::unpacked(std::make_unique<CountedSource>(std::move(bytes), m_bytesRead), file->name()), stop);
    const ByteView head = peeked->head();
    const bool isTrace = head.empty() || (head.size() >= magic.size() && trace::Parser::recognises(head));
    if (isTrace || !(sampleRate || looksLikeSamples(head)))
        m_bytes = std::move(peeked);
    else
        m_reader = openSamples({std::move(peeked), file->name(), isPlain ? file : nullptr, sampleRate}, stop);
}

std::optional<double> SampleFile::progress() const
{
    if (m_size == 0 || !m_reader)
        return std::nullopt;
    return std::min(m_reader->progress().value_or(double(*m_bytesRead) / double(m_size)), 1.0);
}

trace::Conversion sampleConversion(SampleOptions options)
{
    return [options = std::move(options)](std::unique_ptr<ByteSource> bytes,
                                          const std::shared_ptr<platform::File>& file,
                                          const trace::Progress& progress) {
        return std::make_unique<ConvertingSource>(std::move(bytes), file, options, progress);
    };
}

Error noArcnetIn(const QString& name, const LineDecoder& decoder)
{
    return {Error::Kind::Input,
            Tr::tr("No ARCNET was found in %1.").arg(name) + ' ' + decoder.search().describeContent(),
            decoder.search().advice()};
}

} // namespace arcscope::line
