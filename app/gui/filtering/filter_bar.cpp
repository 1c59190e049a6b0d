#include "app/gui/filtering/filter_bar.h"

#include "app/gui/filtering/filter_edit.h"
#include "app/gui/filtering/filter_list_dialog.h"
#include "app/gui/filtering/remark.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/session.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QToolButton>

namespace arcscope::gui {

FilterBar::FilterBar(Session& session)
    : m_session(session)
    , m_edit(new FilterEdit(session))
    , m_remark(new Remark)
    , m_cancel(new QToolButton)
    , m_wholeMistake(makeParagraph({}))
{
    auto* filters = new QToolButton;
    filters->setIcon(icon("filter"));
    filters->setText(Tr::tr("Filters"));
    filters->setToolTip(Tr::tr("Saved and recent filters"));
    filters->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    filters->setAutoRaise(true);
    filters->setPopupMode(QToolButton::InstantPopup);
    filters->setMenu(new QMenu(filters));
    m_edit->setAccessibleName(Tr::tr("Filter"));
    m_edit->setPlaceholderText(Tr::tr("Type a filter, such as %1").arg("arcnet.addr == 5 && bacapp"));
    m_edit->setClearButtonEnabled(true);
    m_cancel->setText(Tr::tr("Cancel"));
    m_cancel->setAccessibleName(Tr::tr("Cancel filtering"));
    m_cancel->setAutoRaise(true);

    auto* news = new QHBoxLayout;
    news->addWidget(m_remark, 1);
    news->addWidget(m_cancel);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 5, 8, 3);
    grid->setHorizontalSpacing(8);
    grid->addWidget(filters, 0, 0);
    grid->addWidget(m_edit, 0, 1);
    grid->addLayout(news, 0, 2);
    grid->addWidget(m_wholeMistake, 1, 1, 1, 2);
    grid->setColumnStretch(1, 3);
    grid->setColumnStretch(2, 2);
    m_cancel->hide();

    connect(filters->menu(), &QMenu::aboutToShow, this, [this, filters] { listFilters(filters->menu()); });
    connect(m_cancel, &QToolButton::clicked, this, &FilterBar::cancel);
    connect(m_edit, &FilterEdit::checked, this, [this] {
        m_wholeMistake->hide();
        showState();
    });
    connect(m_edit, &QLineEdit::returnPressed, this, &FilterBar::apply);
    connect(m_edit, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (text.isEmpty())
            apply();
    });
    connect(&session.filter(), &DisplayFilter::changed, this, &FilterBar::showSessionsFilter);
    m_wholeMistake->hide();
    showSessionsFilter();
}

void FilterBar::report(const QString& outcome, bool busy)
{
    m_cancel->setVisible(busy);
    if (std::exchange(m_outcome, outcome) != outcome)
        showState();
}

void FilterBar::edit()
{
    m_edit->setFocus();
    m_edit->selectAll();
}

void FilterBar::prepare(const QString& text)
{
    m_edit->setText(text);
    m_edit->setFocus();
}

void FilterBar::cancel()
{
    const QString text = m_applied;
    m_session.filter().set({});
    prepare(text);
}

void FilterBar::apply()
{
    if (m_edit->mistake()) {
        setMessage(m_wholeMistake, m_edit->describeMistake());
        m_wholeMistake->show();
        m_edit->goToMistake();
    } else if (m_edit->filter().text() != m_applied) {
        m_session.filter().set(m_edit->filter());
    }
    showState();
}

void FilterBar::showSessionsFilter()
{
    // The same text again means that other rows match it, which is no reason to undo the user's typing.
    const QString& text = m_session.filter().current().text();
    if (std::exchange(m_applied, text) == text)
        return;
    addRecentFilter(text);
    if (m_edit->text() != text)
        m_edit->setText(text);
    showState();
}

void FilterBar::showState()
{
    if (!m_wholeMistake->isHidden())
        m_remark->say(Tr::tr("Not applied"), Tone::Error);
    else if (m_edit->mistake())
        m_remark->say(m_edit->describeMistake(), Tone::Error);
    else if (!m_edit->filter().hint().isEmpty())
        m_remark->say(m_edit->filter().hint(), Tone::Warning);
    else if (m_edit->filter().text() != m_applied)
        m_remark->say(Tr::tr("Press Enter to apply it"), Tone::Good);
    else
        m_remark->say(m_outcome);
}

void FilterBar::listFilters(QMenu* menu)
{
    menu->clear();
    menu->setToolTipsVisible(true);
    const auto offer = [this](QMenu* parent, const QString& name, const QString& text) {
        const QString shown = parent->fontMetrics().elidedText(name, Qt::ElideRight, m_edit->width());
        QAction* action = parent->addAction(plainMenuText(shown), this, [this, text] {
            prepare(text);
            apply();
        });
        action->setToolTip(plainToolTip(text));
    };
    for (const NamedFilter& saved : loadFilters(FilterList::Saved))
        offer(menu, saved.name.isEmpty() ? saved.text : saved.name, saved.text);
    menu->addSeparator();

    auto* recent = menu->findChild<QMenu*>();
    if (!recent)
        recent = new QMenu(Tr::tr("&Recent"), menu);
    recent->clear();
    for (const QString& text : recentFilters())
        offer(recent, text, text);
    menu->addMenu(recent)->setEnabled(!recent->isEmpty());

    QAction* save = menu->addAction(Tr::tr("&Save This Filter…"), this, [this] {
        FilterListDialog::present(FilterList::Saved, m_session, this, m_edit->text());
    });
    save->setEnabled(!m_edit->mistake() && !m_edit->filter().isEmpty());
    menu->addAction(Tr::tr("&Edit Saved Filters…"), this,
                    [this] { FilterListDialog::present(FilterList::Saved, m_session, this); });
}

void FilterBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Escape)
        return QWidget::keyPressEvent(event);
    if (m_cancel->isVisible())
        cancel();
    else
        m_edit->setText(m_applied);
}

} // namespace arcscope::gui
