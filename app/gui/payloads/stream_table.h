// The streams of a trace, each with its latest bytes. Bytes that have changed are lit, and some are chosen.
#pragma once

#include "app/gui/statistics/table_view.h"
#include "core/statistics/payload_streams.h"

namespace arcscope::gui {

using SharedStreams = std::shared_ptr<const std::vector<statistics::Stream>>;

class StreamTable : public TableView {
    Q_OBJECT

public:
    explicit StreamTable(Session& session);

    void presentStreams(SharedTable table, SharedStreams streams);
    const statistics::Stream* currentStream() const; // until the next presentStreams()

    // Frames these bytes of the current row.
    void markBytes(int offset, int size);
    QRect placeOfByte(int position, int offset) const;

Q_SIGNALS:
    void streamChanged();
    void bytePicked(int offset);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void scrollTo(const QModelIndex& index, ScrollHint hint) override;

private:
    class BytePainter;

    int dataColumn() const { return rows().columnCount() - 1; }
    const statistics::Stream& streamAt(int position) const;

    SharedStreams m_streams;
    int m_offset = 0;
    int m_size = 1;
};

} // namespace arcscope::gui
