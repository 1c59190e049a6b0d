// Opens and closes the trace on show, and keeps its snapshot current while it grows.
#pragma once

#include "app/gui/session/document.h"
#include "core/line/records/sample_conversion.h"

#include <QTimer>

namespace arcscope::gui {

class Session;

class DocumentManager : public QObject {
    Q_OBJECT

public:
    explicit DocumentManager(Session& session);

    // Null while nothing is open. It lasts until the next replaced().
    const Document* current() const { return m_document.get(); }

    // "-" follows standard input. During a capture it only offers to stop: a stray drop must not end one.
    // One file of a rotated set opens the whole set. `samples` applies if the file turns out to hold samples.
    void open(const QString& path, std::optional<trace::LinkType> linkType = {},
              const line::SampleOptions& samples = {});

    // For a store that someone else fills, from a device. The path is empty if it has no file.
    void follow(std::shared_ptr<trace::Store> store, const QString& title, const QString& path = {},
                const QString& device = {});

    void stopReading(); // a file or a pipe
    void close();       // unless a capture runs

    bool isEmulated() const;
    trace::Capabilities capabilities() const; // of the trace's source
    Timestamp endTime() const; // of what has been observed, which on a quiet line is after the last record

    void setSavedAs(const QString& path);
    void setComment(const trace::Record& record, const QString& text); // an empty text removes it

    // Changes what the user has added to the trace, and keeps it. Tells the user if that fails.
    void annotate(const std::function<void(site::Annotations&)>& change);

Q_SIGNALS:
    void aboutToReplace(); // hand in what is being typed for this trace

    // The trace on show is still there. The next is of the same network if it is the same file, or a capture
    // that follows one on the same device within minutes.
    void aboutToLeave(bool isSameNetwork);
    void aboutToOpenFile(const QString& path); // after that; the path is empty for a pipe
    void replaced();
    void opened();  // after replaced(), unless by nothing. Notices about the new trace can be posted now
    void changed(); // it grew, ended or was renamed; at most 25 times a second
    void commentsChanged();

private:
    void openExactly(const QString& path, std::optional<trace::LinkType> linkType,
                     const line::SampleOptions& samples = {});
    void replace(std::unique_ptr<Document> document, const std::optional<QString>& device = {});
    void readAnnotations(Document& document);
    void poll();
    void reportOnReading();

    Session& m_session;
    std::unique_ptr<Document> m_document;
    std::optional<QString> m_device; // that it was captured from
    bool m_hasWarnedOfNoFile = false;
    QTimer m_poller;
};

} // namespace arcscope::gui
