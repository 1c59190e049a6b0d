// The rows of a trace that match a filter and a period, as a table. It stores no text: a row is read and
// decoded when it is painted.
#pragma once

#include "app/gui/follower/subscription.h"
#include "app/gui/packets/list_style.h"
#include "app/gui/packets/shown_rows.h"
#include "core/decode/context_finder.h"
#include "core/decode/role.h"
#include "core/filter/filter.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace arcscope::gui {

class PacketModel : public QAbstractTableModel {
    Q_OBJECT

public:
    // The user's own columns come in before the summary, and move it on.
    enum Column { Number, Time, From, To, Protocol, Length, Summary };

    explicit PacketModel(TraceFollower& follower);

    // Another trace, or another choice of its rows. Those of a filter or a period arrive as they are found.
    void replace(const trace::Snapshot& snapshot, const filter::Filter& filter, const measure::Period& period,
                 const decode::DecodeAs& decodeAs);
    void advance(const trace::Snapshot& snapshot); // the same one, later: one insert for all that is new
    const trace::Snapshot& snapshot() const { return m_cursor.snapshot(); }

    // Every row before this one that is to be shown is in the table.
    trace::Row judgedEnd() const { return showsEveryRow() ? snapshot().endRow : m_matching.reportedRow(); }
    bool isFiltering() const
    {
        return !showsEveryRow() && !m_matching.isUpToDate() && !m_matching.hasFailed();
    }
    bool showsEveryRow() const { return m_filter.isEmpty() && m_period.isWhole(); }

    const ListStyle& style() const { return m_style; }
    void setStyle(const ListStyle& style);
    std::optional<decode::NamedField> fieldOf(int column) const; // if it is one of the user's own

    // Relative times count from this position's record. -1 is the trace's start.
    void setTimeReference(int position);
    bool isTimeReference(int position) const;

    const ShownRows& rows() const { return m_rows; }
    trace::Row rowOf(trace::RecordNumber number) const { return m_cursor.findNumber(number); }

    // Null where the file can no longer be read. It lasts until the next call on the model.
    const trace::Record* recordAt(int position) const;
    decode::FrameContext contextAt(int position) const; // with all that other records tell about it

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool hasShownRoutedDevice() const { return m_hasShownRoutedDevice; }

Q_SIGNALS:
    void routedDeviceShown() const; // for the first time. Its address needs a wider column
    void progressed();              // the filter has looked at more rows

private:
    struct Line {
        std::optional<trace::Row> row;
        QStringList cells;
        std::optional<Tone> sign; // of an event, or of a packet with something wrong
        std::optional<Tone> ground;
        QString rule; // that gave the ground
        decode::Role role = decode::Role::Other;
        bool isMarker = false;
        bool hasComment = false;
        bool showsBytes = false; // in its summary
    };

    std::unique_ptr<Consumer> makeMatcher();
    void addMatches(std::span<const trace::Row> rows);
    void repaintAll();
    const Line& lineAt(int position) const;
    void describe(const trace::Record& record, Line& line) const;
    std::optional<Timestamp> previousShownAt(int position) const;
    Timestamp originOfTimeAt(int position) const;
    static QIcon signAt(const Line& line);
    static QString remarksOn(const Line& line);
    int alignmentOf(int column) const;

    ShownRows m_rows;
    filter::Filter m_filter;
    measure::Period m_period;
    Subscription m_matching;
    ListStyle m_style;
    decode::DecodeAs m_decodeAs;
    std::optional<std::pair<trace::Row, Timestamp>> m_reference;
    mutable trace::Cursor m_cursor;
    mutable decode::ContextFinder m_lineContexts;
    mutable decode::ContextFinder m_wholeContexts;
    mutable decode::Dissection m_dissection;
    mutable bool m_hasShownRoutedDevice = false;
    mutable Line m_line; // a view asks for every cell and role of one row before the next
};

} // namespace arcscope::gui
