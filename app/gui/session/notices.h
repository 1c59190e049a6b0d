// The one route by which the session and the views tell the user something.
#pragma once

#include "app/gui/theme/theme.h"
#include "core/base/error.h"

#include <QObject>

#include "core/text/reading_notes.h"
#include <functional>

namespace arcscope::gui {

// Information and good news go away by themselves. A warning or an error stays until it is dismissed, another
// trace is shown, or its topic is withdrawn or gets a newer notice.
struct Notice {
    Tone tone = Tone::Accent; // Accent for information, Good, Warning or Error
    QString text;
    QString actionText; // of a button, if there is something to be done
    std::function<void()> action;
    QString
        topic; // what it is about, such as "probe". A success has the topic of the failure that it outdates

    static Notice of(const Error& error, const QString& topic = {})
    {
        return {.tone = Tone::Error, .text = error.text(), .topic = topic};
    }
};

class Notices : public QObject {
    Q_OBJECT

public:
    void post(const Notice& notice) { Q_EMIT posted(notice); }
    void report(const Error& error) { post(Notice::of(error)); }
    void reportOn(const QString& topic, const Error& error) { post(Notice::of(error, topic)); }
    void withdraw(const QString& topic) { Q_EMIT withdrawn(topic); } // its cause is over

    // Reports what the work throws. What an earlier attempt came to is withdrawn.
    void attempt(const QString& topic, const std::function<void()>& work)
    {
        withdraw(topic);
        try {
            work();
        } catch (const Error& error) {
            reportOn(topic, error);
        }
    }

    // For when the window is not there yet, or is about to clear its notices for a new trace.
    void postLater(const Notice& notice)
    {
        QMetaObject::invokeMethod(
            this, [this, notice] { post(notice); }, Qt::QueuedConnection);
    }

    // As a job's error handler.
    auto reporter(const QString& topic = {})
    {
        return [this, topic](const Error& error) { reportOn(topic, error); };
    }

    // For news that should reach someone who is not looking at the window.
    void alert(const QString& title, const QString& text) { Q_EMIT alerted(title, text); }

Q_SIGNALS:
    void posted(const arcscope::gui::Notice& notice);
    void withdrawn(const QString& topic);
    void alerted(const QString& title, const QString& text);

private:
    text::NoteListener m_readingNotes{[this](const QString& note) { postLater({Tone::Warning, note}); }};
};

} // namespace arcscope::gui
