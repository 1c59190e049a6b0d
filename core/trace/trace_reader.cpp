#include "core/trace/trace_reader.h"

#include "core/base/tr.h"
#include "core/trace/event.h"
#include "core/trace/file_set.h"
#include "core/trace/foreign_file.h"
#include "core/trace/layout_vote.h"
#include "core/trace/parser.h"
#include "core/trace/pcap_dialect.h"
#include "core/trace/splice.h"

namespace arcscope::trace {

namespace {

constexpr std::size_t readBufferSize = 256 << 10; // stays in the processor's cache
constexpr Duration lookAheadTime = 300ms;         // for which a slow pipe's first packet may be held

void checkFormatVersion(const Record& record)
{
    // Most events are passed over without being parsed.
    const std::string_view line(reinterpret_cast<const char*>(record.data().data()), record.data().size());
    if (line.substr(0, 32).find(event::CaptureStarted::keyword) == std::string_view::npos)
        return;
    const Event opening = Event::of(record);
    if (const auto* start = opening.as<event::CaptureStarted>(); start && start->format > formatVersion)
        throw NewerFormat(Tr::tr("version %1 of Arcscope's trace format").arg(*start->format));
}

TraceReader::Input openInput(const QString& path, const ReadOptions& options)
{
    const auto file = std::make_shared<platform::File>(path, platform::File::Access::Read);
    return {asTrace(std::make_unique<FileSource>(file), file, options.conversion, options.progress),
            file->name()};
}

} // namespace

class TraceReader::Stream {
public:
    Stream(std::unique_ptr<ByteSource> source, QString name, ReadOptions options)
        : m_source(std::move(source))
        , m_name(std::move(name))
        , m_options(std::move(options))
    {
    }

    // Carries on from the file before.
    void follow(const Stream& earlier)
    {
        m_report = earlier.m_report;
        m_timeOrder = earlier.m_timeOrder;
        m_parser.renumber(earlier.lastNumber());
    }

    void abandon() { m_ended = true; }
    void uncountRecord() { m_parser.renumber(lastNumber() - 1); }
    void addDamage(const QString& text) { m_report.addDamage(text); }
    void setHiddenSet(const QString& name) { m_report.hiddenSet = name; }
    void forgetDamage() { m_report.damage.clear(); }
    const QString& name() const { return m_name; }
    bool isWhole() const { return m_whole; }

    const Record* next()
    {
        try {
            while (!m_ended) {
                if (step())
                    return &m_parser.record();
            }
        } catch (const NewerFormat& format) {
            m_holdsArcnet = m_given > 0;
            endEarly(Tr::tr("%1 uses %2, which is newer than this program. Update Arcscope to read it.")
                         .arg(m_name, format.message()));
        } catch (const Damage& damage) {
            endEarly(Tr::tr("%1 is damaged at byte %2: %3.")
                         .arg(m_name, QString::number(offset()), damage.message()));
        }
        return nullptr;
    }

    const Bookmark& bookmark()
    {
        m_bookmark.offset = offset() - m_bookmark.size;
        m_bookmark.number = m_parser.record().number;
        m_bookmark.time = m_parser.record().time;
        m_bookmark.section = m_parser.section();
        return m_bookmark;
    }

    const ReadReport& report() const { return m_report; }
    RecordNumber lastNumber() const { return m_parser.record().number; }

private:
    ByteView unread() const { return {m_buffer.data() + m_begin, m_end - m_begin}; }
    std::uint64_t offset() const { return m_bufferOffset + m_begin; }

    // True when it has reached a record to give.
    bool step()
    {
        if (!m_parser.section() && !Parser::recognises(unread()))
            refuseForeignFile();
        const Step taken = m_parser.parse(unread());
        switch (taken.kind) {
        case Step::Kind::NeedMore:
            if (!fill(taken.size))
                end();
            return false;
        case Step::Kind::Header: noteInterface(); break;
        case Step::Kind::Foreign: ++m_report.skipped[m_parser.recordInterface().linkType]; break;
        case Step::Kind::Other: break;
        case Step::Kind::Drops:
            m_report.drops.setTotal(m_parser.interfaceIndex(), m_parser.droppedInAll());
            break;
        case Step::Kind::Record:
            takeRecord();
            m_bookmark.size = taken.size;
            ++m_given;
            break;
        }
        m_begin += taken.size;
        if (taken.kind == Step::Kind::Header && !m_parser.section()->pcapng)
            settleDialect();
        return taken.kind == Step::Kind::Record;
    }

    void takeRecord()
    {
        const Record& record = m_parser.record();
        if (record.isEvent()) {
            checkFormatVersion(record);
            m_report.cutEvents += record.isCutShort() ? 1 : 0;
        } else if (!m_parser.recordInterface().layout) {
            settleLayout();
        }
        if (record.droppedBefore > 0) [[unlikely]]
            m_report.drops.addPlaced(m_parser.interfaceIndex(), record.droppedBefore);
        if (m_options.isBeingRecorded)
            return;
        m_parser.setTimeShift(m_timeOrder.isInDoubt(record.time) ? settleTime()
                                                                 : m_timeOrder.shiftOf(record.time));
    }

    // Reads once more, with room for `wanted` unread bytes. False when nothing more will come.
    bool fill(std::size_t wanted)
    {
        if (m_exhausted)
            return false;
        std::memmove(m_buffer.data(), unread().data(), unread().size());
        m_bufferOffset += m_begin;
        m_end -= std::exchange(m_begin, 0);
        if (wanted > m_buffer.size()) {
            m_buffer.reserve(wanted); // exactly: resize() alone may double it
            m_buffer.resize(wanted);
        }
        if (m_options.beforeRead)
            m_options.beforeRead();
        std::size_t count = 0;
        try {
            count = m_source->read(ByteSpan(m_buffer).subspan(m_end), m_options.stop);
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Input)
                throw;
            m_readFailure = error.text(); // it is due after the records that the buffer still holds
        }
        m_end += count;
        m_exhausted = count == 0;
        return !m_exhausted;
    }

    void noteInterface()
    {
        const Section& section = *m_parser.section();
        if (section.interfaces.empty())
            return m_report.drops.beginSection();
        const Interface& added = section.interfaces.back();
        m_holdsArcnet |= added.isArcnet();
        m_declared.insert(added.linkType);
        if (!section.pcapng && !added.isArcnet() && added.linkType != LinkType::ExportedPdu)
            throw noArcnet();
    }

    [[noreturn]] void refuseForeignFile()
    {
        while (unread().size() < foreignMagicSize && m_source->waitForBytes(lookAheadTime)
               && fill(foreignMagicSize)) { }
        throw foreignFile(m_name, unread());
    }

    // After a pcap's header.
    void settleDialect()
    {
        using Certainty = pcap::DialectGuess::Certainty;
        pcap::DialectGuess guess{};
        do {
            guess = pcap::guessDialect(*m_parser.section(), unread());
        } while (guess.certainty != Certainty::Sure
                 && (guess.certainty == Certainty::None || m_source->waitForBytes(lookAheadTime))
                 && fill(unread().size() + readBufferSize / 2));
        m_parser.settleRecordHeader(guess.recordHeaderSize);
    }

    // At an interface's first packet.
    void settleLayout()
    {
        const LinkType stated = m_parser.recordInterface().linkType;
        Layout layout =
            m_options.linkType.value_or(stated) == LinkType::Arcnet ? Layout::Arcnet : Layout::ArcnetLinux;
        if (!m_options.linkType && stated == LinkType::Arcnet && !m_parser.section()->ours) {
            LayoutVote vote;
            lookAhead(lookAheadTime, [&](const Parser& scout, bool isSameSection) {
                if (isSameSection && scout.interfaceIndex() == m_parser.interfaceIndex())
                    vote.add(scout.record());
                return isSameSection && !vote.hasEnough();
            });
            layout = vote.result();
            m_report.relabelled |= layout != Layout::Arcnet;
        }
        m_parser.settle(layout);
    }

    // Where time jumps. A quiet line has many small jumps, so only a large one may hold up a pipe.
    Duration settleTime()
    {
        const Timestamp time = m_parser.record().time;
        const RecordNumber number = m_parser.record().number;
        m_following.clear();
        lookAhead(m_timeOrder.jumpTo(time) > 1min ? lookAheadTime : 0ns,
                  [&](const Parser& scout, bool /*isSameSection*/) {
                      if (scout.record().number > number)
                          m_following.push_back(scout.record().time);
                      return m_following.size() < TimeOrder::lookAhead;
                  });
        const Duration shift = m_timeOrder.shiftOf(time, number, m_following);
        m_report.disorder = m_timeOrder.disorder();
        return shift;
    }

    // Shows the record in hand and those after it to `wantsMore`, as far as the buffer reaches. It waits for
    // a slow pipe no longer than the timeout.
    template <class Visitor>
    void lookAhead(Duration timeout, Visitor wantsMore)
    {
        const auto deadline = std::chrono::steady_clock::now() + timeout;
        const auto hasMore = [&] {
            return m_source->waitForBytes(
                std::max<Duration>(deadline - std::chrono::steady_clock::now(), 0ns));
        };
        const Bookmark here{.number = m_parser.record().number,
                            .time = m_parser.record().time,
                            .section = m_parser.section()};
        Parser scout(here);
        bool isSameSection = true;
        try {
            for (std::size_t at = 0;;) {
                const Step taken = scout.parse(unread().subspan(at));
                if (taken.kind != Step::Kind::NeedMore)
                    at += taken.size;
                else if (at + taken.size > readBufferSize || !hasMore() || !fill(at + taken.size))
                    break;
                isSameSection &= !scout.section()->interfaces.empty();
                if (taken.kind == Step::Kind::Record && !wantsMore(scout, isSameSection))
                    break;
            }
        } catch (const Damage&) {
            // It is reported when the reading gets there.
        }
        m_parser = Parser(here); // the record's bytes may have moved
        m_parser.parse(unread());
    }

    void end()
    {
        m_ended = true;
        if (m_options.stop.stop_requested())
            return;
        if (!m_readFailure.isEmpty())
            endEarly(m_readFailure);
        else if (offset() == 0 && unread().empty())
            throw Error(Error::Kind::Input, Tr::tr("%1 is empty.").arg(m_name));
        else if (!unread().empty() && m_declared.empty())
            endEarly(Tr::tr("%1 is cut off in its header.").arg(m_name));
        else if (!unread().empty())
            endEarly(Tr::tr("%1 is cut off in the middle of a record, at byte %2.")
                         .arg(m_name, QString::number(offset() + unread().size())));
        else if (m_given == 0 && (!m_holdsArcnet || !m_report.skipped.empty()))
            throw noArcnet();
        else
            m_whole = true;
    }

    void endEarly(const QString& reason)
    {
        m_ended = true;
        if (m_given == 0 && !m_holdsArcnet)
            throw m_report.skipped.empty() ? Error(Error::Kind::Input, reason) : noArcnet(reason);
        addDamage(reason);
        if (m_given > 0)
            addDamage(Tr::tr("The records before that place have been read."));
    }

    Error noArcnet(const QString& addition = {}) const
    {
        QStringList types;
        for (const LinkType type : m_declared)
            types << describe(type);
        const QString held = m_report.skipped.empty() ? types.join(", ") : m_report.describeSkipped();
        return {Error::Kind::Input,
                held.isEmpty() ? Tr::tr("%1 holds no ARCNET, and no records of any other kind.").arg(m_name)
                               : Tr::tr("%1 holds no ARCNET, only %2.").arg(m_name, held),
                addition};
    }

    std::unique_ptr<ByteSource> m_source;
    QString m_name;
    ReadOptions m_options;

    Bytes m_buffer = Bytes(readBufferSize);
    std::size_t m_begin = 0; // the unread part
    std::size_t m_end = 0;
    std::uint64_t m_bufferOffset = 0;
    bool m_exhausted = false;
    QString m_readFailure;

    Parser m_parser;
    Bookmark m_bookmark;
    ReadReport m_report;
    TimeOrder m_timeOrder;
    std::vector<Timestamp> m_following;
    std::set<LinkType> m_declared;
    std::uint64_t m_given = 0;
    bool m_holdsArcnet = false;
    bool m_ended = false;
    bool m_whole = false;
};

TraceReader::TraceReader(std::function<Input()> nextInput, ReadOptions options)
    : m_options(std::move(options))
    , m_nextInput(std::move(nextInput))
    , m_splice(std::make_unique<Splice>())
    , m_stream(std::make_unique<Stream>(nullptr, QString(), m_options))
{
    m_stream->abandon();
}

TraceReader::TraceReader(std::unique_ptr<ByteSource> source, QString name, ReadOptions options)
    : TraceReader([] { return Input(); }, std::move(options))
{
    m_stream = std::make_unique<Stream>(std::move(source), std::move(name), m_options);
}

TraceReader::TraceReader(const QStringList& paths, ReadOptions options)
    : TraceReader([] { return Input(); }, std::move(options))
{
    QStringList files = filesOf(paths);
    if (files.size() == 1) {
        auto [source, name] = openInput(files.takeFirst(), m_options);
        m_stream = std::make_unique<Stream>(std::move(source), name, m_options);
    }
    m_stream->setHiddenSet(nameHidingASet(paths));
    m_nextInput = [files, this]() mutable {
        return files.isEmpty() ? Input() : openInput(files.takeFirst(), m_options);
    };
}

TraceReader::TraceReader(const QString& path, ReadOptions options)
    : TraceReader(QStringList(path), std::move(options))
{
}

TraceReader::~TraceReader() = default;

const Record* TraceReader::next()
{
    if (m_inFile) {
        if (const Record* record = m_stream->next())
            return record;
    }
    return nextAtFileBoundary();
}

const Record* TraceReader::nextAtFileBoundary()
{
    for (m_inFile = false;;) {
        try {
            const Record* record = m_stream->next();
            m_readAny |= record || m_stream->isWhole();
            if (!record && !openNextFile())
                break;
            if (!record)
                continue;
            if (m_splice->leavesOut(*record)) {
                m_stream->uncountRecord();
                continue;
            }
            if (const qint64 missing = m_splice->missingFiles(); missing > 0) {
                m_stream->addDamage(Tr::tr("Files of the set are missing before %1: %2.")
                                        .arg(m_stream->name(), QString::number(missing)));
            }
            m_inFile = true;
            return record;
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Input)
                throw;
            passOverFile(error);
        }
    }
    if (m_firstFailure && !m_readAny) {
        m_stream->forgetDamage(); // the Error says it
        throw Error(*m_firstFailure);
    }
    return nullptr;
}

bool TraceReader::openNextFile()
{
    auto [source, name] = m_options.stop.stop_requested() ? Input() : m_nextInput();
    if (!source)
        return false;
    auto stream = std::make_unique<Stream>(std::move(source), name, m_options);
    stream->follow(*m_stream);
    m_splice->beginFile(m_stream->isWhole());
    m_stream = std::move(stream);
    return true;
}

// One unusable file must not cost the rest of a set.
void TraceReader::passOverFile(const Error& error)
{
    if (!m_firstFailure)
        m_firstFailure = error;
    m_stream->abandon();
    m_stream->addDamage(error.text());
}

const QByteArrayList& TraceReader::restated() const
{
    return m_splice->restated();
}

const ReadReport& TraceReader::report() const
{
    return m_stream->report();
}

const Bookmark& TraceReader::bookmark() const
{
    return m_stream->bookmark();
}

RecordNumber TraceReader::lastNumber() const
{
    return m_stream->lastNumber();
}

} // namespace arcscope::trace
