#include "core/output/series_export.h"

#include "core/base/language.h"
#include "core/base/local_time.h"
#include "core/decode/field_text.h"
#include "core/filter/scan.h"
#include "core/output/quoting.h"
#include "core/trace/atomic_file.h"

#include <deque>

namespace arcscope::output {

namespace {

// For each plot, those of one packet.
using PacketValues = std::vector<std::vector<double>>;

// A field that occurs several times in a packet takes several rows.
void appendValueRows(std::string& out, const trace::Record& record, Timestamp first,
                     const PacketValues& values)
{
    const std::size_t rows = std::ranges::max_element(values, {}, &std::vector<double>::size)->size();
    for (std::size_t row = 0; row < rows; ++row) {
        const LocalTime local(record.time);
        out += QDateTime(local.date, local.clock, Qt::UTC).toString("yyyy-MM-dd HH:mm:ss.zzz,").toStdString();
        out += QString::number(toSeconds(timeBetween(first, record.orderedTime())), 'f', 6).toStdString();
        out += ',' + std::to_string(record.number);
        for (const std::vector<double>& ofPlot : values) {
            out += ',';
            if (row < ofPlot.size())
                decode::appendReal(out, ofPlot[row]);
        }
        out += '\n';
    }
}

} // namespace

void exportSeries(const trace::Snapshot& snapshot, const SeriesExport& order, const std::stop_token& stop)
{
    const InEnglish forPrograms;
    trace::AtomicFile file(order.path, trace::Content::Other, order.inputs);
    std::string text = "local_time,seconds,number";
    PacketValues values(order.probes.size());
    std::deque<statistics::Series> series;
    decode::FieldSet wanted;
    for (std::size_t i = 0; i < values.size(); ++i) {
        appendCsvCell(text += ',', titleOf(order.probes[i]).toStdString());
        const auto keep = [&values, i](const statistics::Sample& sample) {
            values[i].push_back(sample.value);
        };
        wanted |= series.emplace_back(order.probes[i], keep).wanted();
    }
    text += '\n';

    filter::Scan scan(order.filter, order.decodeAs, stop, wanted);
    scan.start(snapshot, {});
    while (const trace::Record* record = values.empty() ? nullptr : scan.next()) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i].clear();
            series[i].add(*record, scan.context());
        }
        appendValueRows(text, *record, snapshot.firstTime, values);
        if (constexpr std::size_t batchSize = 1 << 16; text.size() >= batchSize)
            file.write(bytesOf(std::exchange(text, {})));
    }
    if (scan.missedRows())
        throw trace::changedSinceOpened(snapshot);
    file.write(bytesOf(text));
    if (!stop.stop_requested())
        file.commit();
}

} // namespace arcscope::output
