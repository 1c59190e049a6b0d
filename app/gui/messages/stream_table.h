// The streams of a trace, each with its rhythm and its latest bytes. Bytes that have changed are lit.
#pragma once

#include "app/gui/statistics/table_view.h"
#include "core/statistics/streams.h"

namespace arcscope::gui {

using SharedStreams = std::shared_ptr<const statistics::StreamList>;

class StreamTable : public TableView {
    Q_OBJECT

public:
    explicit StreamTable(Session& session);

    // The selection stays on the stream of the same packets, also when they are counted anew.
    void presentStreams(SharedTable table, SharedStreams streams);

    // Both last until the next presentStreams().
    const statistics::StreamList& streams() const { return *m_streams; }
    const statistics::Stream* currentStream() const;

Q_SIGNALS:
    void streamChanged();

private:
    class BytePainter;

    int dataColumn() const { return rows().columnCount() - 1; }
    const statistics::Stream* streamAt(int position) const;

    SharedStreams m_streams = std::make_shared<statistics::StreamList>();
    std::uint64_t m_chosenId = 0;
    bool m_isPresenting = false;
};

} // namespace arcscope::gui
