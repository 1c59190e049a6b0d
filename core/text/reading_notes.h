// What had to be assumed to read a file that a person typed. Such files are read in many places and on any
// thread, so each program says once where the notes go.
#pragma once

#include <QString>

#include <functional>

namespace arcscope::text {

using NoteHandler = std::function<void(const QString& note)>;

// While one exists, its handler gets the notes, on the thread that reads. The newest of several gets them.
class NoteListener {
public:
    explicit NoteListener(NoteHandler handler);
    ~NoteListener();
    Q_DISABLE_COPY_MOVE(NoteListener)

private:
    NoteHandler m_handler;
};

void postNote(const QString& note);

} // namespace arcscope::text
