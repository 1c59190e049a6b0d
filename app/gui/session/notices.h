// The one route by which the session and the views tell the user something.
#pragma once

#include "app/gui/theme/theme.h"
#include "core/base/error.h"

#include <QObject>

#include "core/text/reading_notes.h"
#include <functional>

namespace arcscope::gui {

struct Notice {
    Tone tone = Tone::Accent; // Accent for information, Warning or Error
    QString text;
    QString actionText; // of a button, if there is something to be done
    std::function<void()> action;
    QString topic; // if set, it takes the place of the last notice on the same topic

    static Notice of(const Error& error) { return {Tone::Error, error.text()}; }
};

class Notices : public QObject {
    Q_OBJECT

public:
    void post(const Notice& notice) { Q_EMIT posted(notice); }
    void report(const Error& error) { post(Notice::of(error)); }

    // For when the window is not there yet, or is about to clear its notices for a new trace.
    void postLater(const Notice& notice)
    {
        QMetaObject::invokeMethod(
            this, [this, notice] { post(notice); }, Qt::QueuedConnection);
    }

    // As a job's error handler.
    auto reporter()
    {
        return [this](const Error& error) { report(error); };
    }

    // For news that should reach someone who is not looking at the window.
    void alert(const QString& title, const QString& text) { Q_EMIT alerted(title, text); }

Q_SIGNALS:
    void posted(const arcscope::gui::Notice& notice);
    void alerted(const QString& title, const QString& text);

private:
    text::NoteListener m_readingNotes{[this](const QString& note) { postLater({Tone::Warning, note}); }};
};

} // namespace arcscope::gui
