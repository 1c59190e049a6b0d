// A trace on disk, as the window holds it: a sequence of segment files, and an index to them.
// The store's own thread builds the index. Any thread may take a snapshot; the window polls for one.
#pragma once

#include "core/trace/conversion.h"
#include "core/trace/snapshot.h"

#include <thread>

namespace arcscope::trace {

class Growth;

class Store {
public:
    // Opens the files as one trace; "-" is standard input, and a rotated set goes by its name.
    // Returns at once and throws nothing: rows, progress and any failure come through snapshot().
    explicit Store(const QStringList& paths, std::optional<LinkType> linkType = {},
                   Conversion conversion = {});

    // Follows a recording that is being written. LiveTrace makes these.
    explicit Store(std::shared_ptr<Growth> growth);

    ~Store(); // cancels

    Snapshot snapshot() const;

    // Stops indexing or following, and keeps the rows so far.
    void cancel();

    // Blocks until the store has stopped growing. Not for the window's thread.
    Snapshot waitUntilDone() const;

private:
    class Indexer;
    std::unique_ptr<Indexer> m_indexer;
    std::jthread m_thread;
};

} // namespace arcscope::trace
