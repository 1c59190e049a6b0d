#include "core/filter/search.h"

#include "core/decode/summary.h"

#include <QStringMatcher>

namespace arcscope::filter {

namespace {

class TextFinder {
public:
    explicit TextFinder(const QString& text)
        : m_matcher(text, Qt::CaseInsensitive)
    {
    }

    bool isIn(const trace::Record& record, const decode::FrameContext& context)
    {
        m_dissection.decode(record, context);
        m_text.clear();
        appendSummary(m_text, m_dissection);
        m_text.append(1, '\n').append(record.comment).append(1, '\n');
        m_text.append(record.data().begin(), record.data().end());
        return m_matcher.indexIn(QString::fromStdString(m_text)) >= 0;
    }

private:
    QStringMatcher m_matcher;
    decode::Dissection m_dissection{decode::summaryFields()};
    std::string m_text;
};

// The trace in short ranges, in the order in which they are to be searched.
std::vector<RowRange> stepsOf(const trace::Snapshot& snapshot, const Search& search)
{
    const trace::Row from = std::clamp(search.from, snapshot.firstRow, snapshot.endRow);
    std::vector<RowRange> steps;
    for (const RowRange& part : {RowRange{from, snapshot.endRow}, RowRange{snapshot.firstRow, from}}) {
        for (trace::Row first = part.first; first < part.end; first += Scan::rowsInStep)
            steps.push_back({first, std::min(first + Scan::rowsInStep, part.end)});
    }
    if (search.backward)
        std::ranges::reverse(steps);
    return steps;
}

} // namespace

std::optional<trace::Row> find(const trace::Snapshot& snapshot, const Search& search,
                               const std::stop_token& stop, const std::function<void(double)>& progress)
{
    Scan scan(search.filter, search.decodeAs, stop,
              search.text.isEmpty() ? decode::FieldSet() : decode::summaryFields());
    TextFinder text(search.text);
    const std::vector<RowRange> steps = stepsOf(snapshot, search);
    for (std::size_t done = 0; done < steps.size(); ++done) {
        if (progress)
            progress(double(done) / double(steps.size()));
        // Records can only be read forward, so going backward takes the last find in a step.
        std::optional<trace::Row> found;
        scan.start(snapshot, steps[done]);
        while (const trace::Record* record = found && !search.backward ? nullptr : scan.next()) {
            if (search.text.isEmpty() || text.isIn(*record, scan.context()))
                found = scan.row();
        }
        if (stop.stop_requested())
            break;
        if (found)
            return found;
    }
    return {};
}

} // namespace arcscope::filter
