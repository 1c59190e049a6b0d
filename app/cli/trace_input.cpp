#include "app/cli/trace_input.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/trace/file.h"

namespace arcscope::cli {

void TraceInput::declareFile(Options& options)
{
    options.operands("FILE", Tr::tr("The trace, gzipped or not, or a rotated set; - is standard input"),
                     m_paths);
    options.value("--link-type", "7|129", Tr::tr("The packets' layout, whatever the file says"),
                  [&](const QString& text) { m_linkType = trace::parseArcnetLinkType(text); });
    m_names.declare(options);
}

void TraceInput::declare(Options& options)
{
    declareFile(options);
    options.value("-Y,--filter", "FILTER",
                  Tr::tr("Only the records that match this display filter, as in Wireshark"),
                  [&](const QString& text) { m_filterText = text; });
    options.values(
        "--decode-as", "RULE",
        Tr::tr("Decode a system code or a node's packets otherwise: code=0x42:bacnet, node=5:data"),
        [&](const QString& text) { m_decodeAs.set(decode::DecodeRule::parse(text)); });
}

void TraceInput::open(const decode::FieldSet& wanted, std::function<void()> beforeRead)
{
    const filter::Filter filter = compileFilter();
    m_matcher = filter::Matcher(filter);
    m_tracker.emplace(decode::FieldSet(wanted) |= filter.fields(), m_decodeAs);
    if (m_tracker->wantsLookAhead()) {
        if (isStream() || m_paths.contains("-")) {
            throw Error(Error::Kind::Input, Tr::tr("bacapp.response_in cannot be found in a pipe."),
                        Tr::tr("Save the trace first, or use bacapp.response_to on the replies."));
        }
        m_tracker->lookAheadIn([ahead = std::make_shared<trace::TraceReader>(
                                    m_paths, trace::ReadOptions{m_linkType})] { return ahead->next(); });
    }
    // Ctrl-C is how a pipe's reading ends, and what came until then is to be kept.
    if (isStream())
        m_stopSignals.emplace();
    const auto beforeWaiting = [this, action = std::move(beforeRead)] {
        warnOfRelabelling();
        if (action)
            action();
    };
    m_reader.emplace(m_paths,
                     trace::ReadOptions{m_linkType,
                                        m_stopSignals ? m_stopSignals->token() : std::stop_token(),
                                        beforeWaiting});
}

bool TraceInput::isStream() const
{
    return std::ranges::any_of(
        m_paths, [](const QString& path) { return trace::File::isStream(path, trace::File::Access::Read); });
}

filter::Filter TraceInput::compileFilter() const
{
    // A name holds for the whole trace, wherever it was given, so finding it takes a reading of its own.
    std::optional<analysis::NodeNames> names;
    const auto readNames = [&] {
        if (m_paths.contains("-") || isStream()) {
            if (!m_names.path.isEmpty())
                return m_names.names;
            throw Error(Error::Kind::Input, Tr::tr("The names of nodes cannot be looked up in a pipe."),
                        Tr::tr("Write the node's ID, or save the trace first."));
        }
        if (!names) {
            names.emplace();
            trace::TraceReader reader(m_paths, {m_linkType});
            while (const trace::Record* record = reader.next())
                names->add(*record);
            names->merge(m_names.names);
        }
        return *names;
    };
    try {
        return filter::Filter::compile(m_filterText, readNames);
    } catch (const filter::SyntaxError& error) {
        throw error.shownIn(m_filterText).at("-Y");
    }
}

const trace::Record* TraceInput::next()
{
    while (const trace::Record* record = m_reader->next()) {
        m_context = &m_tracker->follow(*record);
        if (m_matcher.matches(*record, *m_context))
            return record;
        if (m_onHidden)
            m_onHidden(*record);
        if (record->number == 1)
            m_hidOpeningEvent = record->isEvent();
    }
    return nullptr;
}

void TraceInput::warnOfRelabelling()
{
    if (m_reader && report().relabelled && !std::exchange(m_toldOfRelabelling, true))
        warn(trace::ReadReport{.relabelled = true}.notes().first() + ' '
             + Tr::tr("To prevent that, add --link-type 7."));
}

ExitStatus TraceInput::finish()
{
    warnOfRelabelling();
    trace::ReadReport rest = report();
    rest.relabelled = false;
    for (const QString& note : rest.notes())
        warn(note);
    return rest.damage.isEmpty() ? ExitStatus::Done : ExitStatus::BadNews;
}

} // namespace arcscope::cli
