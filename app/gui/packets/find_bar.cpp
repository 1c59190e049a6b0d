#include "app/gui/packets/find_bar.h"

#include "app/gui/filtering/filter_edit.h"
#include "app/gui/filtering/remark.h"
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

#include <atomic>
#include <thread>

namespace arcscope::gui {

struct FindBar::Job {
    Job(const trace::Snapshot& snapshot, filter::Search what)
        : search(std::move(what))
        , thread([this, snapshot](const std::stop_token& stop) {
            row = filter::find(snapshot, search, stop, [this](double done) { progress = done; });
            finished = true;
        })
    {
    }

    const filter::Search search;
    std::optional<trace::Row> row; // once it is finished
    std::atomic<double> progress = 0;
    std::atomic<bool> finished = false;
    std::jthread thread;
};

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
    connect(&m_poller, &QTimer::timeout, this, &FindBar::poll);
    connect(m_kind, &QComboBox::currentIndexChanged, m_fields, &QStackedWidget::setCurrentIndex);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &FindBar::cancel);
    connect(m_filter, &QLineEdit::textChanged, this,
            [this] { m_remark->say(m_filter->describeMistake(), Tone::Error); });
    connect(&session, &Session::documentReplaced, this, &FindBar::cancel);
    connect(&session, &Session::filterChanged, this, &FindBar::cancel);
}

FindBar::~FindBar() = default;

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
    filter::Search search{.filter = m_session.currentFilter(), .decodeAs = m_session.decodeAs()};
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
    search.filter = m_session.compileFilter(filter::both(search.filter.text(), test));
    return search;
}

void FindBar::findNext(bool backward)
{
    cancel();
    if (field()->text().trimmed().isEmpty() || !m_session.document())
        return open();
    show();
    try {
        const trace::Snapshot& snapshot = m_session.document()->snapshot();
        filter::Search search = searchAsTyped();
        search.backward = backward;
        if (const std::optional<trace::Row> selected = m_selectedRow())
            search.from = *selected + (backward ? 0 : 1);
        else
            search.from = backward ? snapshot.endRow : snapshot.firstRow;
        m_job = std::make_unique<Job>(snapshot, std::move(search));
        m_poller.start();
    } catch (const Error& error) {
        m_remark->say(error.text(), Tone::Error);
    }
}

void FindBar::poll()
{
    if (!m_job->finished)
        return m_remark->say(Tr::tr("Searching… %1 % (Esc cancels)").arg(int(100 * m_job->progress)));
    const std::optional<trace::Row> row = m_job->row;
    const bool backward = m_job->search.backward;
    const bool wentRound = row && (*row < m_job->search.from) != backward;
    cancel();
    if (!row) {
        const bool filtered = !m_session.currentFilter().isEmpty();
        return m_remark->say(filtered ? Tr::tr("Not found among the rows that the filter shows")
                                      : Tr::tr("Not found"),
                             Tone::Warning);
    }
    if (wentRound)
        m_remark->say(backward ? Tr::tr("Went on from the end") : Tr::tr("Went on from the start"));
    Q_EMIT found(*row);
}

void FindBar::cancel()
{
    m_poller.stop();
    m_job.reset();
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
        m_job ? cancel() : dismiss();
    else
        QWidget::keyPressEvent(event);
}

} // namespace arcscope::gui
