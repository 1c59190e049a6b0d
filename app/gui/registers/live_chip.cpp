#include "app/gui/registers/live_chip.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "core/chip/command_table.h"
#include "device/commands/register_commands.h"

#include <QMessageBox>
#include <QPushButton>

namespace arcscope::gui {

using commands::NextId;
using editor::ChipState;
using editor::Consent;
using editor::Edit;
using editor::EditOutcome;

LiveChip::LiveChip(Session& session, QWidget* dialogParent)
    : QObject(dialogParent)
    , m_session(session)
    , m_dialogParent(dialogParent)
    , m_queue(session, {.hasRegisters = true})
    , m_ramQueue(session, {.hasRegisters = true})
{
    connect(&session.capture(), &CaptureController::changed, this, &LiveChip::follow);
}

void LiveChip::follow()
{
    if (std::exchange(m_wasAttached, isAttached()) != isAttached())
        forget();
}

// An adapter that is attached afresh has the capture's first settings again.
void LiveChip::forget()
{
    m_queue.withdrawAll();
    m_ramQueue.withdrawAll();
    m_state.reset();
    m_staged = {};
    m_undos.clear();
    m_lastOutcome.reset();
    m_looking = m_busy = m_readingRam = false;
    if (m_question)
        m_question->close();
    Q_EMIT ramRead({});
    Q_EMIT changed();
}

void LiveChip::look()
{
    if (!isAttached() || std::exchange(m_looking, true))
        return;
    const auto done = [this](const ChipState& state) {
        m_looking = false;
        adopt(state);
    };
    const auto failed = [this](const Error&) { m_looking = false; }; // the window tells of a lost adapter
    m_queue.submit(lookCommand(NextId::AsLastSeen, m_queue.answerTo(done), m_queue.answerTo(failed)));
}

void LiveChip::lookThen(const std::function<void(const ChipState&)>& then)
{
    if (!isAttached() || m_busy)
        return;
    const auto done = [this, then](const ChipState& state) {
        m_busy = false;
        adopt(state);
        then(state);
    };
    begin(lookCommand(NextId::AsLastSeen, m_queue.answerTo(done), onFailure()));
}

void LiveChip::adopt(const ChipState& state)
{
    m_state = state;
    m_staged = m_staged.against(state.values);
    Q_EMIT changed();
}

void LiveChip::readNextId()
{
    const auto done = [this](const ChipState& state) {
        m_busy = false;
        adopt(state);
    };
    if (m_state && !m_busy)
        begin(lookCommand(NextId::Read, m_queue.answerTo(done), onFailure()));
}

void LiveChip::readRam()
{
    const auto done = [this](const Bytes& ram) {
        finish();
        Q_EMIT ramRead(ram);
    };
    if (!m_state || m_busy)
        return;
    m_session.notices().withdraw("chip");
    m_busy = m_readingRam = true;
    m_ramQueue.submit(commands::ramCommand(m_ramQueue.answerTo(done),
                                           m_ramQueue.answerTo([this](const Error& error) { fail(error); })));
    Q_EMIT changed();
}

void LiveChip::cancelRamReading()
{
    if (!m_readingRam)
        return;
    m_ramQueue.withdrawAll();
    finish();
}

void LiveChip::stage(chip::Reg reg, std::uint8_t mask, std::uint8_t bits)
{
    Edit edit = m_staged;
    edit.set(reg, mask, bits);
    replaceStaged(edit);
}

void LiveChip::replaceStaged(const Edit& edit)
{
    if (!m_state)
        return;
    m_staged = edit.against(m_state->values);
    m_lastOutcome.reset();
    Q_EMIT changed();
}

void LiveChip::apply()
{
    if (!m_state || m_busy || m_staged.empty())
        return;
    const auto done = [this, applied = m_staged](const EditOutcome& outcome) {
        if (!outcome.undo.empty())
            m_undos.push_back(outcome.undo);
        if (m_staged == applied) // what did not take effect is told, and not offered again
            m_staged = {};
        finishEdit(outcome);
    };
    confirm(Tr::tr("Apply"), assess(*m_state, m_staged), describe(m_staged, *m_state),
            [this, done, edit = m_staged](Consent consent) {
                return commands::editCommand(edit, consent, m_queue.answerTo(done), onFailure());
            });
}

void LiveChip::undo()
{
    if (!m_state || m_busy || !canUndo())
        return;
    const Edit edit = m_undos.back();
    const editor::Assessment assessment = assess(*m_state, edit);
    if (!assessment.refusal.isEmpty()) { // it must not bar the way to the earlier ones
        m_undos.pop_back();
        m_session.notices().post({Tone::Warning,
                                  Tr::tr("That change cannot be undone. %1").arg(assessment.refusal),
                                  {},
                                  {},
                                  "chip"});
        Q_EMIT changed();
        return;
    }
    const auto done = [this](const EditOutcome& outcome) {
        if (outcome.problem.isEmpty())
            m_undos.pop_back();
        finishEdit(outcome);
    };
    confirm(Tr::tr("Undo"), assessment, describe(edit, *m_state), [this, done, edit](Consent consent) {
        return commands::editCommand(edit, consent, m_queue.answerTo(done), onFailure());
    });
}

void LiveChip::give(std::uint8_t command)
{
    if (!m_state || m_busy)
        return;
    const QString name = describeCommand(m_state->model, command);
    const auto done = [this, name] {
        finish();
        m_session.notices().post({Tone::Accent, Tr::tr("The chip has run the command %1.").arg(name)});
    };
    confirm(Tr::tr("Run Command"), assessCommand(*m_state, command), {name},
            [this, done, command](Consent consent) {
                return commands::chipCommand(command, consent, m_queue.answerTo(done), onFailure());
            });
}

void LiveChip::reset()
{
    if (!m_state || m_busy)
        return;
    confirm(Tr::tr("Reset"), assessReset(*m_state), {Tr::tr("Software Reset")}, [this](Consent consent) {
        return commands::resetCommand(consent, m_queue.answerTo([this] { forget(); }), onFailure());
    });
}

void LiveChip::confirm(const QString& verb, const editor::Assessment& assessment, const QStringList& changes,
                       const std::function<commands::Command(Consent)>& makeCommand)
{
    if (!assessment.refusal.isEmpty())
        return refuse(assessment.refusal);
    if (assessment.warnings.isEmpty())
        return begin(makeCommand(Consent::NotGiven));

    auto* box = new QMessageBox(QMessageBox::Warning, verb, {}, QMessageBox::Cancel, m_dialogParent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText((QStringList(changes.join('\n')) + assessment.warnings).join("\n\n"));
    box->setDefaultButton(QMessageBox::Cancel);
    QPushButton* agree = box->addButton(verb, QMessageBox::AcceptRole);
    agree->setObjectName("agree");
    connect(agree, &QPushButton::clicked, this, [this, makeCommand] {
        if (m_state && !m_busy)
            begin(makeCommand(Consent::Given));
    });
    m_question = box;
    box->open();
}

void LiveChip::begin(commands::Command command)
{
    m_session.notices().withdraw("chip");
    m_busy = true;
    m_queue.submit(std::move(command));
    Q_EMIT changed();
}

void LiveChip::finishEdit(const EditOutcome& outcome)
{
    m_busy = false;
    m_lastOutcome = outcome;
    adopt(outcome.after);
}

void LiveChip::refuse(const QString& reason)
{
    m_lastOutcome = EditOutcome{.problem = reason};
    Q_EMIT changed();
}

void LiveChip::finish()
{
    m_busy = m_readingRam = false;
    Q_EMIT changed();
}

void LiveChip::fail(const Error& error)
{
    finish();
    m_session.notices().reportOn("chip", error);
}

std::function<void(const Error&)> LiveChip::onFailure()
{
    return m_queue.answerTo([this](const Error& error) { fail(error); });
}

} // namespace arcscope::gui
