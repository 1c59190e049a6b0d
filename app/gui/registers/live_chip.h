// The chip of the adapter that is capturing, for the window's thread: its last known state, the changes that
// are staged for it, and those that can be undone. Failures become notices.
#pragma once

#include "app/gui/session/command_queue.h"
#include "core/base/bytes.h"
#include "device/editor/register_editor.h"

#include <QPointer>
#include <QWidget>

namespace arcscope::gui {

class LiveChip : public QObject {
    Q_OBJECT

public:
    LiveChip(Session& session, QWidget* dialogParent);

    bool isAttached() const { return m_queue.isOpen(); }
    bool isBusy() const { return m_busy; }

    // Nothing until the attached adapter has been looked at.
    const std::optional<editor::ChipState>& state() const { return m_state; }

    // Disturbs nothing.
    void look();
    void lookThen(const std::function<void(const editor::ChipState&)>& then);

    // These, and those that ask the user below, do nothing without a state or while it is busy.
    void readNextId();
    void readRam();

    // The adapter finishes a sweep that it has begun, but nothing waits for the result any more.
    void cancelRamReading();
    bool isReadingRam() const { return m_readingRam; }

    const editor::Edit& staged() const { return m_staged; }
    void stage(chip::Reg reg, std::uint8_t mask, std::uint8_t bits);
    void replaceStaged(const editor::Edit& edit);
    bool canUndo() const { return !m_undos.empty(); }

    // What the last Apply or Undo wrote, until something else is staged.
    const std::optional<editor::EditOutcome>& lastOutcome() const { return m_lastOutcome; }
    void refuse(const QString& reason); // which takes the place of the last outcome

    // These first ask the user about whatever would disturb the network or the capture.
    void apply();
    void undo();
    void give(std::uint8_t command);
    void reset();

Q_SIGNALS:
    void changed();
    void ramRead(const arcscope::Bytes& ram); // empty when the adapter has gone
    void reviewWanted();                      // of changes that another view has staged

private:
    void follow();
    void forget();
    void adopt(const editor::ChipState& state);
    void confirm(const QString& verb, const editor::Assessment& assessment, const QStringList& changes,
                 const std::function<commands::Command(editor::Consent)>& makeCommand);
    void begin(commands::Command command);
    void finishEdit(const editor::EditOutcome& outcome);
    void finish();
    void fail(const Error& error);
    std::function<void(const Error&)> onFailure();

    Session& m_session;
    QWidget* m_dialogParent;
    CommandQueue m_queue;
    CommandQueue m_ramQueue; // so that its command can be withdrawn alone
    std::optional<editor::ChipState> m_state;
    editor::Edit m_staged;
    std::vector<editor::Edit> m_undos;
    std::optional<editor::EditOutcome> m_lastOutcome;
    bool m_wasAttached = false;
    bool m_looking = false;
    bool m_busy = false;
    bool m_readingRam = false;
    QPointer<QWidget> m_question;
};

} // namespace arcscope::gui
