// The user's markers. A running capture records them. Those that are added to a finished trace are kept
// beside it, and the diagnosis and any saved pcapng get them as if they had been recorded.
#pragma once

#include "core/site/annotations.h"

#include <QObject>

namespace arcscope::gui {

class Session;

using site::AddedMarker;

class Markers : public QObject {
    Q_OBJECT

public:
    explicit Markers(Session& session);

    // Gives the marker's number, by which a note can be added later, or 0 when no capture runs.
    int drop();
    void setNote(int number, const QString& text);

    // Whether a finished trace is open. Without one, nothing can be added, changed or removed.
    bool canAdd() const;
    std::vector<AddedMarker> added() const; // in the order of their times, with the rewordings

    // The added and the recorded ones as they now read, in the order of their times. A recorded one
    // `rewords`.
    std::vector<AddedMarker> editable() const;

    // A time outside the trace moves to its nearer end, and a marker without words shows its number.
    void addAt(Timestamp time, const QString& text = {});
    void change(const AddedMarker& marker); // the one of that number
    void remove(qint64 number);

    // For a view's menu. These show the dialog with the time and the words.
    void askToAddAt(Timestamp time);
    void askToEdit(qint64 number);

    // The file was replaced by one that holds these markers, so they need no keeping for it.
    void noteWritten(const QString& path, const std::vector<AddedMarker>& written);

Q_SIGNALS:
    void changed();                                                  // the added ones, in the same trace
    void editorRequested(const arcscope::site::AddedMarker& marker); // a new one has the number 0

private:
    std::vector<AddedMarker> stored() const;
    AddedMarker tidied(AddedMarker marker) const;
    void reword(qint64 number, const QString& text);
    qint64 nextNumber() const;
    void keep(const std::vector<AddedMarker>& markers);

    Session& m_session;
    int m_dropped = 0;
};

} // namespace arcscope::gui
