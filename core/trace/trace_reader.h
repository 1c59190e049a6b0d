// Streams the ARCNET packets and events of a pcap or pcapng: a file or a pipe, plain or gzipped,
// or several files as one trace.
// It copies and allocates nothing per record, and its memory does not grow with the trace.
#pragma once

#include "core/base/error.h"
#include "core/trace/conversion.h"
#include "core/trace/read_report.h"
#include "core/trace/record.h"

#include <QByteArrayList>

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

namespace arcscope::trace {

class Splice;
struct Bookmark;

struct ReadOptions {
    std::optional<LinkType> linkType; // the packets' layout, whatever the file says or seems to hold
    std::stop_token stop;             // ends the reading quietly, even in a wait on a pipe
    std::function<void()> beforeRead; // called before asking for more bytes, which may mean a wait
    bool isBeingRecorded = false;     // by us, so its times are in order, and looking ahead would be a wait
    Conversion conversion;            // of the files that it opens itself
    Progress progress;                // of that
};

class TraceReader {
public:
    struct Input {
        std::unique_ptr<ByteSource> source; // null after the last
        QString name;
    };

    // "-" is standard input, and a rotated set goes by its name (file_set.h).
    // Throws an input Error for a lone file that cannot be opened. Among several, it is told in report().
    explicit TraceReader(const QString& path, ReadOptions options = {});
    explicit TraceReader(const QStringList& paths, ReadOptions options = {});
    TraceReader(std::function<Input()> nextInput, ReadOptions options);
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

    // The events that open the last record's file, where they were left out as repeats.
    const QByteArrayList& restated() const;

private:
    class Stream;

    const Record* nextAtFileBoundary();
    bool openNextFile();
    void passOverFile(const Error& error);

    ReadOptions m_options;
    std::function<Input()> m_nextInput;
    std::unique_ptr<Splice> m_splice;
    std::optional<Error> m_firstFailure; // thrown at the end, unless some file could be read
    bool m_readAny = false;
    bool m_inFile = false; // past its opening
    std::unique_ptr<Stream> m_stream;
};

} // namespace arcscope::trace
