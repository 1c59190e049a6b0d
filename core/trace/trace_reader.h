// Streams the ARCNET packets and events of a pcap or pcapng: a file or a pipe, plain or gzipped.
// It copies and allocates nothing per record, and its memory does not grow with the trace.
#pragma once

#include "core/trace/read_report.h"
#include "core/trace/record.h"

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

namespace arcscope::trace {

class ByteSource;
struct Bookmark;

struct ReadOptions {
    std::optional<LinkType> linkType; // the packets' layout, whatever the file says or seems to hold
    std::stop_token stop;             // ends the reading quietly, even in a wait on a pipe
    std::function<void()> beforeRead; // called before asking for more bytes, which may mean a wait
};

class TraceReader {
public:
    // "-" is standard input. Throws an input Error for a file that cannot be opened.
    explicit TraceReader(const QString& path, ReadOptions options = {});
    TraceReader(std::unique_ptr<ByteSource> source, QString name, ReadOptions options = {});
    ~TraceReader();

    // Null at the end. The record and its bytes last until the next call.
    // Throws an input Error for a trace that is empty, foreign, too new or without ARCNET.
    // A cut or damage further in only ends the records: see report().
    const Record* next();

    const ReadReport& report() const;

    // Where the last record lies, so that it can be read again.
    const Bookmark& bookmark() const;

    // The number of the last record passed, skipped ones included.
    RecordNumber lastNumber() const;

private:
    class Stream;
    std::unique_ptr<Stream> m_stream;
};

} // namespace arcscope::trace
