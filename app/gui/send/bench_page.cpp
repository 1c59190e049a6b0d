#include "app/gui/send/bench_page.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QMessageBox>

namespace arcscope::gui {

namespace {

constexpr qsizetype linesAnnounced = 10;

QString firstLinesOf(QStringList lines)
{
    if (const qsizetype more = lines.size() - linesAnnounced; more > 1)
        lines = lines.first(linesAnnounced) << Tr::tr("And %Ln more.", nullptr, more);
    return lines.join('\n');
}

} // namespace

BenchPage::BenchPage(Session& session, const QString& name, QString verb)
    : m_session(session)
    , m_runner(new PlanRunner(session, this))
    , m_verb(std::move(verb))
    , m_column(new QVBoxLayout(this))
    , m_controls(new QWidget)
    , m_announcement(makeParagraph({}))
    , m_button(makeButton({}, [this] { startOrStop(); }))
    , m_state(makeParagraph({}, TextStyle::Muted))
    , m_summary(new QWidget)
    , m_figures(makeParagraph({}))
    , m_behind(new QWidget)
    , m_behindText(makeParagraph({}))
{
    m_button->setObjectName(name);
    m_state->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* row = new QHBoxLayout;
    row->addWidget(m_button);
    row->addWidget(m_state, 1);
    auto* controls = new QVBoxLayout(m_controls);
    controls->setContentsMargins({});
    controls->addWidget(m_announcement);
    controls->addLayout(row);

    auto* behind = new QHBoxLayout(m_behind);
    behind->setContentsMargins({});
    behind->addWidget(new IconLabel(16, signOf(Tone::Warning)), 0, Qt::AlignTop);
    behind->addWidget(m_behindText, 1);
    m_figures->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* summary = new QVBoxLayout(m_summary);
    summary->setContentsMargins({});
    summary->addWidget(m_figures);
    summary->addWidget(m_behind);

    m_column->setContentsMargins(12, 10, 12, 8);
    connect(m_runner, &PlanRunner::changed, this, &BenchPage::refresh);
}

bool BenchPage::keepsSending() const
{
    return m_runner->isRunning() && !m_runner->isStopping() && !m_runsSinglePacket;
}

void BenchPage::reconsider()
{
    if (m_question) // it was about something else
        m_question->reject();
    QString text;
    try {
        m_offer = offer();
        if (!m_offer->isSinglePacket && !m_offer->isOnShow)
            text = firstLinesOf(m_offer->announcement);
    } catch (const Error& error) {
        m_offer.reset();
        text = error.text();
    }
    setMessage(m_announcement, text, LineBreaks::All);
    refresh();
}

void BenchPage::startOrStop()
{
    if (m_runner->isRunning())
        m_runner->stop();
    else if (m_offer && (m_offer->isSinglePacket || m_session.capture().isEmulated()))
        start();
    else if (m_offer && m_runner->canSend())
        ask();
}

void BenchPage::ask()
{
    auto* question = new QMessageBox(QMessageBox::Warning, m_verb, {}, QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setTextFormat(Qt::PlainText);
    const QString first = firstLinesOf(m_offer->announcement);
    question->setText(Tr::tr("This goes onto a real network, from node %1. Its devices may act on it.")
                          .arg(m_session.capture().status()->id.value_or(arcnet::NodeId()).toString())
                      + "\n\n" + first);
    if (const QString all = m_offer->announcement.join('\n'); all != first)
        question->setDetailedText(all);
    QPushButton* agree = question->addButton(m_verb, QMessageBox::AcceptRole);
    agree->setObjectName("agree");
    connect(agree, &QPushButton::clicked, this, &BenchPage::start);
    question->setDefaultButton(QMessageBox::Cancel);
    m_question = question;
    question->open();
}

void BenchPage::start()
{
    m_runsSinglePacket = m_offer->isSinglePacket;
    m_runner->start(plan());
}

void BenchPage::refresh()
{
    if (m_question && !m_runner->canSend()) // the answer must not hold for another network
        m_question->reject();
    const bool canStop = keepsSending();
    if (const QString text = canStop ? Tr::tr("Stop Sending") : m_verb; text != m_button->text()) {
        m_button->setText(text);
        m_button->setIcon(canStop ? icon("stop", Tone::Error) : icon("send"));
        m_button->setShortcut(Qt::CTRL | Qt::Key_Return); // a new text takes it away
    }
    m_button->setEnabled(m_runner->isRunning() || (m_runner->canSend() && m_offer));
    m_state->setText(state());

    const bench::Tally& tally = m_runner->tally();
    m_summary->setHidden(m_runsSinglePacket || !tally.ownId);
    m_figures->setText(tally.lines().join('\n'));
    m_behindText->setText(tally.behindText());
    m_behind->setHidden(!tally.isBehind());
}

QString BenchPage::state() const
{
    const std::optional<source::Status>& status = m_session.capture().status();
    if (keepsSending())
        return m_runner->tally().ownId ? Tr::tr("Sending…") : Tr::tr("Waiting for the ring to form…");
    if (m_runner->isRunning())
        return Tr::tr("Waiting for the outcome…");
    if (m_runner->canSend())
        return status->id ? Tr::tr("From node %1").arg(status->id->toString()) : QString();
    if (status && status->capabilities.canSend)
        return Tr::tr("Waiting for the adapter");
    return Tr::tr("Only a member of the ring can send. Start a USB22 or an emulated network in join mode.");
}

} // namespace arcscope::gui
