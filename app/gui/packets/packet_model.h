// The rows of a trace as a table. It stores no text: a row is read and decoded when it is painted.
#pragma once

#include "app/gui/theme/theme.h"
#include "core/decode/context_finder.h"
#include "core/trace/snapshot.h"

#include <QAbstractTableModel>

namespace arcscope::gui {

class PacketModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Time, From, To, Protocol, Length, Summary, ColumnCount };

    PacketModel();

    void replace(const trace::Snapshot& snapshot); // another trace
    void advance(const trace::Snapshot& snapshot); // the same one, later: one insert for all that is new

    // Null where the file can no longer be read. It lasts until the next call on the model.
    const trace::Record* recordAt(int position) const { return m_cursor.at(rowAt(position)); }
    decode::FrameContext contextAt(int position) const; // with all that other records tell about it

    void setDecodeAs(const decode::DecodeAs& rules);

    // Of the first record with at least this number, or of the last. -1 in an empty table.
    int positionOf(trace::RecordNumber number) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Line {
        std::optional<trace::Row> row;
        std::array<QString, ColumnCount> cells;
        std::optional<Tone> tone; // of an event, or of a packet with something wrong
        bool isEvent = false;
    };

    // Only these two know which row of the store is at a position. A filter's vector of rows goes here.
    trace::Row rowAt(int position) const { return m_firstRow + trace::Row(position); }
    int positionOfRow(trace::Row row) const { return int(std::min<trace::Row>(row - m_firstRow, m_count)); }

    const Line& lineAt(int position) const;

    trace::Row m_firstRow = 0;
    int m_count = 0;
    mutable trace::Cursor m_cursor;
    mutable decode::ContextFinder m_lineContexts;
    mutable decode::ContextFinder m_wholeContexts;
    mutable decode::Dissection m_dissection;
    mutable Line m_line; // a view asks for every cell and role of one row before the next
};

} // namespace arcscope::gui
