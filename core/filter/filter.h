// Display filters, in Wireshark's language. docs/filters.md describes it.
#pragma once

#include "core/base/error.h"
#include "core/decode/dissection.h"
#include "core/measure/period.h"
#include "core/trace/node_names.h"

#include <functional>
#include <memory>

namespace arcscope::filter {

// Gives the names that a filter may use for nodes, as in: arcnet.src == "AHU 1"
// It is asked only for a filter that needs them, because finding them may take a pass over a file.
using NameSource = std::function<trace::NodeNames()>;

// Some characters of a filter's text.
struct Place {
    qsizetype start = 0;
    qsizetype length = 0;

    qsizetype end() const { return start + length; }
    bool operator==(const Place&) const = default;
};

class SyntaxError : public Error {
public:
    SyntaxError(Place place, QString message, QString remedy = {})
        : Error(Kind::Input, std::move(message), std::move(remedy))
        , m_place(place)
    {
    }

    Place place() const { return m_place; }

    // For a terminal: the message with its column, and below it the filter with the place underlined.
    Error shownIn(const QString& filter) const;

private:
    Place m_place;
};

struct Program;

// It never changes, is cheap to copy and may go to any thread.
class Filter {
public:
    static constexpr qsizetype longestText = 16'384;
    static constexpr int deepestNesting = 100;
    static constexpr int maxFieldsInTest = 4;

    Filter() = default; // matches every record, as a blank text does

    // Throws a SyntaxError.
    static Filter compile(const QString& text, const NameSource& nodes = {},
                          const messages::Description& description = {});

    // The same filter for another description, with the nodes that its names stood for. Throws a SyntaxError.
    Filter withMessages(const messages::Description& description) const;

    const QString& text() const { return m_text; }

    // What is allowed, but probably not meant. Mostly empty.
    const QString& hint() const { return m_hint; }

    bool isEmpty() const { return m_program == nullptr; }

    // What the Dissection given to matches() must want, at least.
    const decode::FieldSet& fields() const { return m_fields; }

    bool matches(const decode::Dissection& dissection) const;

    // The period to which it limits frame.time_epoch and frame.time_relative, in terms that must all hold.
    // `first` is the time of the trace's first record.
    measure::Period periodFrom(Timestamp first) const;

private:
    QString m_text;
    QString m_hint;
    decode::FieldSet m_fields;
    std::shared_ptr<const Program> m_program;
};

// Decodes records just as deeply as one filter needs. Each thread uses its own.
class Matcher {
public:
    explicit Matcher(Filter filter = {});

    // The context comes from a decode::ContextTracker that wants the filter's fields.
    bool matches(const trace::Record& record, const decode::FrameContext& context = {});

private:
    Filter m_filter;
    decode::Dissection m_dissection;

    // A filter on nothing but nodes is asked only once about each source and destination.
    std::vector<std::optional<bool>> m_verdictOfPair;
};

} // namespace arcscope::filter
