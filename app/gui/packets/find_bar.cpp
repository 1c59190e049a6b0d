#include "app/gui/packets/find_bar.h"

#include "app/gui/filtering/filter_edit.h"
#include "app/gui/filtering/remark.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/filter/compose.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QStackedWidget>
#include <QToolButton>

namespace arcscope::gui {

FindBar::FindBar(const Session& session, std::function<std::optional<trace::Row>()> selectedRow)
    : m_session(session)
    , m_selectedRow(std::move(selectedRow))
    , m_kind(new QComboBox)
    , m_fields(new QStackedWidget)
    , m_filter(new FilterEdit(session))
    , m_remark(new Remark)
{
    m_kind->setAccessibleName(Tr::tr("What to find"));
    m_fields->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto addKind = [this](const QString& name, QLineEdit* edit, const QString& example) {
        m_kind->addItem(icon("find"), name);
        edit->setAccessibleName(name);
        edit->setPlaceholderText(example);
        m_fields->addWidget(edit);
        connect(edit, &QLineEdit::textChanged, this, &FindBar::cancel);
        connect(edit, &QLineEdit::returnPressed, this,
                [this] { findNext(QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier)); });
    };
    addKind(Tr::tr("Find text"), new QLineEdit, Tr::tr("In summaries, comments and data"));
    addKind(Tr::tr("Find bytes"), new QLineEdit, "cd 82 82");
    addKind(Tr::tr("Find by filter"), m_filter, "bacapp.error_code");

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 8, 3);
    const auto addButton = [&](const QString& text, const std::function<void()>& action) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    row->addWidget(m_kind);
    row->addWidget(m_fields, 1);
    addButton(Tr::tr("Previous"), [this] { findNext(true); })->setToolTip("Shift+F3");
    addButton(Tr::tr("Next"), [this] { findNext(false); })->setToolTip("F3");
    row->addWidget(m_remark, 1);
    addButton(Tr::tr("Close the search"), [this] { dismiss(); })->setIcon(icon("close"));

    m_poller.setInterval(20ms);
    connect(&m_poller, &QTimer::timeout, this, &FindBar::showProgress);
    connect(m_kind, &QComboBox::currentIndexChanged, m_fields, &QStackedWidget::setCurrentIndex);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &FindBar::cancel);
    connect(m_filter, &QLineEdit::textChanged, this,
            [this] { m_remark->say(m_filter->describeMistake(), Tone::Error); });
    connect(&session.documents(), &DocumentManager::replaced, this, &FindBar::cancel);
    connect(&session.filter(), &DisplayFilter::changed, this, &FindBar::cancel);
    connect(&session.period(), &PeriodSelection::changed, this, &FindBar::cancel);
}

QLineEdit* FindBar::field() const
{
    return static_cast<QLineEdit*>(m_fields->currentWidget());
}

void FindBar::open()
{
    show();
    field()->setFocus();
    field()->selectAll();
}

filter::Search FindBar::searchAsTyped() const
{
    filter::Search search{.filter = m_session.filter().withinPeriod(m_session.filter().current()),
                          .decodeAs = m_session.decoding().decodeAs()};
    const QString text = field()->text();
    const auto kind = Kind(m_kind->currentIndex());
    if (kind == Kind::Text) {
        search.text = text;
        return search;
    }
    if (kind == Kind::Filter && m_filter->mistake())
        throw Error(Error::Kind::Input, m_filter->describeMistake());
    const QString test = kind == Kind::Filter
        ? text
        : "frame contains \"\\x" + toHex(typed::hexBytes(text), ' ').replace(" ", "\\x") + '"';
    search.filter = m_session.filter().compile(filter::both(search.filter.text(), test));
    return search;
}

void FindBar::findNext(bool backward)
{
    cancel();
    if (field()->text().trimmed().isEmpty() || !m_session.documents().current())
        return open();
    show();
    try {
        const trace::Snapshot& snapshot = m_session.documents().current()->snapshot();
        filter::Search search = searchAsTyped();
        search.backward = backward;
        if (const std::optional<trace::Row> selected = m_selectedRow())
            search.from = *selected + (backward ? 0 : 1);
        else
            search.from = backward ? snapshot.endRow : snapshot.firstRow;
        m_job = m_session.jobs().start(
            this,
            [snapshot, search](JobContext& job) {
                return filter::find(snapshot, search, job.stopToken(),
                                    [&job](double done) { job.setProgress(done); });
            },
            [this, search](std::optional<trace::Row> row) { finish(search, row); });
        m_poller.start();
    } catch (const Error& error) {
        m_remark->say(error.text(), Tone::Error);
    }
}

void FindBar::showProgress()
{
    if (!m_job.isRunning()) // it failed, which a notice has said
        return cancel();
    m_remark->say(Tr::tr("Searching… %1 % (Esc cancels)").arg(int(100 * m_job.progress())));
}

void FindBar::finish(const filter::Search& search, std::optional<trace::Row> row)
{
    const bool backward = search.backward;
    const bool wentRound = row && (*row < search.from) != backward;
    cancel();
    if (!row) {
        if (!m_session.period().isWhole())
            return m_remark->say(Tr::tr("Not found among the rows shown for this period"), Tone::Warning);
        const bool filtered = !m_session.filter().current().isEmpty();
        return m_remark->say(filtered ? Tr::tr("Not found among the rows that the filter shows")
                                      : Tr::tr("Not found"),
                             Tone::Warning);
    }
    if (wentRound)
        m_remark->say(backward ? Tr::tr("Continued from the end") : Tr::tr("Continued from the start"));
    Q_EMIT found(*row);
}

void FindBar::cancel()
{
    m_poller.stop();
    m_job.cancel();
    m_remark->say({});
}

void FindBar::dismiss()
{
    cancel();
    hide();
    Q_EMIT closed();
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        m_job.isRunning() ? cancel() : dismiss();
    else
        QWidget::keyPressEvent(event);
}

} // namespace arcscope::gui
