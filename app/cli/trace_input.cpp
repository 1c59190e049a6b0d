#include "app/cli/trace_input.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/platform/file.h"

#include <QLocale>

namespace arcscope::cli {

namespace {

constexpr auto progressInterval = 250ms;

// A filter that looks into no payload costs less than handing a record to another thread does.
bool suitsThreads(const filter::Filter& filter)
{
    if (filter.fields().contains(decode::Field::FrameTimeDeltaShown)) // it depends on the last match
        return false;
    return std::ranges::any_of(decode::allFields(), [&](const decode::FieldInfo& info) {
        return info.field >= decode::Field::Ethernet && filter.fields().contains(info.field);
    });
}

} // namespace

void TraceInput::declareFile(Options& options)
{
    options.operands(
        "FILE", Tr::tr("A trace, a rotated set or a file of samples, gzipped or not; - is standard input"),
        m_paths);
    options.value("--link-type", "7|129", Tr::tr("The packets' layout, whatever the file says"),
                  [&](const QString& text) { m_linkType = trace::parseArcnetLinkType(text); });
    m_site.declare(options, &m_messages);
    options.values(
        "--decode-as", "RULE",
        Tr::tr("Decode a system code or a node's packets differently: code=0x42:bacnet, node=5:data"),
        [&](const QString& text) { m_rules.set(decode::DecodeRule::parse(text)); });
    m_periodOptions.declare(options);
}

void TraceInput::declare(Options& options, const QString& rateHelp)
{
    declareFile(options);
    declareSampleOptions(options, m_sampleOptions, rateHelp);
    options.value("-Y,--filter", "FILTER",
                  Tr::tr("Only the records that match this display filter, as in Wireshark"),
                  [&](const QString& text) { m_filterText = text; });
}

decode::DecodeAs TraceInput::decodeAs() const
{
    decode::DecodeAs all = m_rules;
    all.messages = m_messages.description;
    return all;
}

trace::ReadOptions TraceInput::readOptions()
{
    const auto progress = [this](double share) {
        m_isConverting = true;
        showReading(QString::number(int(100 * share)) + " %");
    };
    return {
        .linkType = m_linkType, .conversion = line::sampleConversion(m_sampleOptions), .progress = progress};
}

void TraceInput::openReader(decode::ContextTracker& tracker, std::function<void()> beforeRead)
{
    if (tracker.wantsLookAhead()) {
        if (isStream() || m_paths.contains("-")) {
            throw Error(Error::Kind::Input, Tr::tr("bacapp.response_in cannot be found in a pipe."),
                        Tr::tr("Save the trace first, or use bacapp.response_to on the replies."));
        }
        tracker.lookAheadIn(
            [ahead = std::make_shared<trace::TraceReader>(m_paths, readOptions())] { return ahead->next(); });
    }
    const std::stop_token stop = m_stopSignals.emplace().token();
    if (!isStream())
        m_cancel = stop;
    const auto beforeWaiting = [this, action = std::move(beforeRead)] {
        warnOfRelabelling();
        if (m_reader && !m_isConverting)
            showReading(QLocale().toString(qulonglong(m_reader->lastNumber())));
        if (action)
            action();
    };
    trace::ReadOptions options = readOptions();
    options.stop = stop;
    options.beforeRead = beforeWaiting;
    m_reader.emplace(m_paths, options);
}

void TraceInput::readAll(const std::function<void(const measure::Period&)>& begin,
                         const std::function<void(const decode::Decoded&, bool)>& add,
                         const decode::FieldSet& alsoDecoded)
{
    const filter::Filter filter = compileFilter();
    m_matcher = filter::Matcher(filter);
    decode::Decoder decoder(decodeAs(), filter.fields(), alsoDecoded);
    openReader(decoder.tracker(), {});

    const trace::Record* record = m_reader->next();
    m_period = record ? m_periodOptions.resolve(record->orderedTime()) : measure::Period();
    begin(record ? m_period->intersected(filter.periodFrom(record->orderedTime())) : *m_period);
    for (; record && !m_cancel.stop_requested(); record = m_reader->next()) {
        m_whole.add(record->orderedTime());
        const decode::Decoded decoded = decoder.decode(*record);
        add(decoded, m_matcher.matches(*record, decoded.context));
    }
    m_cutShort = m_cancel.stop_requested();
    showProgress({});
    if (const std::optional<Error> error = periodMissed())
        throw Error(*error);
}

std::optional<Error> TraceInput::periodMissed() const
{
    if (!m_period || m_period->isWhole() || m_period->overlaps(m_whole.start(), m_whole.end()))
        return std::nullopt;
    const bool isLate = m_period->from > m_whole.end();
    const QString message = isLate
        ? Tr::tr("The period begins at %1, after the end of the trace.").arg(dateText(m_period->from))
        : Tr::tr("The period ends at %1, before the trace begins.").arg(dateText(m_period->to));
    return Error(Error::Kind::Input, message,
                 Tr::tr("The trace runs from %1 to %2, in local time.")
                     .arg(dateText(m_whole.start()), dateText(m_whole.end())))
        .at(isLate ? "--from" : "--to");
}

void TraceInput::open(const decode::FieldSet& wanted, std::function<void()> beforeRead)
{
    const filter::Filter filter = compileFilter();
    m_matcher = filter::Matcher(filter);
    openReader(m_tracker.emplace(decode::FieldSet(wanted) |= filter.fields(), decodeAs()),
               std::move(beforeRead));
    if (!isStream() && !m_paths.contains("-") && suitsThreads(filter)) {
        m_parallel.emplace(filter, [this] {
            const trace::Record* record = m_reader->next();
            return std::pair(record, record ? &m_tracker->follow(*record) : nullptr);
        });
    }
}

bool TraceInput::isStream() const
{
    return std::ranges::any_of(m_paths, [](const QString& path) {
        return platform::File::isStream(path, platform::File::Access::Read);
    });
}

void TraceInput::showReading(const QString& howFar)
{
    const auto now = std::chrono::steady_clock::now();
    if (!m_showsProgress || now < m_progressDue)
        return;
    m_progressDue = now + progressInterval;
    showProgress(Tr::tr("Reading") + " · " + howFar);
}

filter::Filter TraceInput::compileFilter()
{
    m_showsProgress = m_showsProgress && !isStream(); // a pipe's writer may be showing its own
    m_progressDue = std::chrono::steady_clock::now() + progressInterval;

    // A name holds for the whole trace, wherever it was given, so finding it takes a reading of its own.
    std::optional<trace::NodeNames> names;
    const auto readNames = [&] {
        if (m_paths.contains("-") || isStream()) {
            if (!m_site.names.empty())
                return m_site.names;
            throw Error(Error::Kind::Input, Tr::tr("The names of nodes cannot be looked up in a pipe."),
                        Tr::tr("Write the node's ID, or save the trace first."));
        }
        if (!names) {
            names.emplace();
            trace::TraceReader reader(m_paths, readOptions());
            while (const trace::Record* record = reader.next()) {
                names->add(*record);
                if (record->number % 4096 == 0 && !m_isConverting)
                    showReading(QLocale().toString(qulonglong(record->number)));
            }
            names->merge(m_site.names);
        }
        return *names;
    };
    try {
        filter::Filter filter = filter::Filter::compile(m_filterText, readNames, m_messages.description);
        if (!filter.hint().isEmpty())
            warn(filter.hint());
        return filter;
    } catch (const filter::SyntaxError& error) {
        throw error.shownIn(m_filterText).at("-Y");
    }
}

inline std::pair<const trace::Record*, bool> TraceInput::nextJudged()
{
    if (m_parallel) {
        const filter::ParallelMatcher::Judged* judged = m_parallel->next();
        if (!judged)
            return {};
        m_context = &judged->context;
        return {&judged->record, judged->matches};
    }
    const trace::Record* record = m_reader->next();
    if (!record)
        return {};
    m_context = &m_tracker->follow(*record);
    return {record, m_matcher.matches(*record, *m_context)};
}

bool TraceInput::isInPeriod(const trace::Record& record)
{
    if (!m_period)
        m_period = m_periodOptions.resolve(record.orderedTime());
    m_whole.add(record.orderedTime());
    if (record.orderedTime() < m_period->from && record.isEvent())
        m_beforePeriod.add(record.orderedTime(), trace::Event::of(record));
    return m_period->contains(record.orderedTime());
}

const trace::Record* TraceInput::next()
{
    for (;;) {
        const auto [record, matches] = nextJudged();
        if (!record || m_cancel.stop_requested())
            break;
        if ((!hasPeriod() || isInPeriod(*record)) && matches)
            return record;
        if (record->number == 1 && !matches)
            m_hidOpeningEvent = record->isEvent();
    }
    m_cutShort = m_cancel.stop_requested();
    showProgress({});
    return nullptr;
}

trace::ReadReport TraceInput::report() const
{
    trace::ReadReport result = m_reader->report();
    if (m_cutShort)
        result.addDamage(Tr::tr("Reading was stopped, so this is only the start of the file."));
    return result;
}

void TraceInput::warnOfRelabelling()
{
    if (m_reader && m_reader->report().relabelled && !std::exchange(m_toldOfRelabelling, true))
        warn(trace::ReadReport{.relabelled = true}.notes().first() + ' '
             + Tr::tr("To prevent that, add --link-type 7."));
}

ExitStatus TraceInput::finish()
{
    if (const std::optional<Error> error = periodMissed())
        warn(error->text());
    warnOfRelabelling();
    trace::ReadReport rest = report();
    rest.relabelled = false;
    for (const QString& note : rest.notes())
        warn(note);
    return rest.damage.isEmpty() ? ExitStatus::Done : ExitStatus::BadNews;
}

} // namespace arcscope::cli
