// A store's contents at one moment, and the cursor that reads them.
// A snapshot never changes, is cheap to copy, may go to any thread and may outlive its store.
#pragma once

#include "core/base/error.h"
#include "core/trace/read_report.h"
#include "core/trace/record.h"

#include <QByteArrayList>

#include <map>
#include <memory>
#include <optional>

namespace arcscope::trace {

class BlockIndex;
class Segment;

// A record's place in a store: from 0, with no gaps, and for good. Record::number is what people see.
using Row = std::uint64_t;

// Comments that stand in for those in the file. The time keeps them from the records of another trace.
using Comments = std::map<std::pair<RecordNumber, Timestamp>, std::string>;

struct Snapshot {
    enum class State {
        Loading,   // a file is being indexed
        Following, // a live capture or a pipe: more may come
        Complete,
        Cancelled, // it holds the rows indexed until then
        Failed,    // see `failure`
    };

    State state = State::Complete;
    double progress = 1; // 0 to 1, while loading
    Row firstRow = 0;    // the rows held are firstRow to endRow - 1; rotation moves it on
    Row endRow = 0;
    std::uint64_t packets = 0;
    std::uint64_t events = 0;
    Timestamp firstTime; // of the first record, from which relative times count
    Timestamp earliest;  // these two are ordered times, as is that of findTime()
    Timestamp latest;
    Timestamp lastTime;           // of the last record, which suits an event that is saved after it
    ReadReport report;            // show report.notes()
    std::optional<Error> failure; // missing, empty, foreign, no ARCNET, ...
    QStringList paths;            // the files that it is read from
    // Once rotation has dropped the first rows: the frames of events that restate what those rows said.
    QByteArrayList restated;
    std::shared_ptr<const BlockIndex> index;
    QList<std::shared_ptr<const Segment>> segments;

    // Whoever holds the snapshot may set these, and cursors then give them with their records.
    std::shared_ptr<const Comments> comments;

    std::uint64_t size() const { return endRow - firstRow; }
    bool empty() const { return endRow == firstRow; }
    bool isGrowing() const { return state == State::Loading || state == State::Following; }
};

// Reads rows through a small block cache of its own. Each thread uses its own cursor.
// A record and its bytes last until the next call on the same cursor.
class Cursor {
public:
    explicit Cursor(Snapshot snapshot = {});
    Cursor(Cursor&&) noexcept;
    Cursor& operator=(Cursor&&) noexcept;
    ~Cursor();

    // Keeps the position and the cache when the snapshot is of the same store, and starts afresh otherwise.
    void setSnapshot(Snapshot snapshot);
    const Snapshot& snapshot() const { return m_snapshot; }

    // Null outside the snapshot, and where the file has shrunk or changed. Does not move the position.
    const Record* at(Row row);

    // A scan. next() passes over rows that can no longer be read, and gives null at the snapshot's end.
    void seek(Row row) { m_position = row; }
    Row position() const { return m_position; } // one past the row that next() gave last
    const Record* next();

    // The first row at or after a time or a frame number, or endRow when there is none.
    Row findTime(Timestamp time);
    Row findNumber(RecordNumber number);

    // The row of the packet that lies so many packets before a row, or firstRow when there are fewer.
    Row packetsBack(Row row, std::uint64_t packets);

private:
    class Cache;

    const Record* withComment(const Record* record);

    Record m_commented;
    Snapshot m_snapshot;
    Row m_position = 0;
    std::unique_ptr<Cache> m_cache;
};

} // namespace arcscope::trace
