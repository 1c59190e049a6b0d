#include "app/gui/filtering/filter_edit.h"

#include "app/gui/filtering/filter_store.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

#include <QCompleter>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStandardItemModel>
#include <QTreeView>

namespace arcscope::gui {

FilterEdit::FilterEdit(const Session& session)
    : m_session(session)
    , m_choices(new QStandardItemModel(0, 2, this))
    , m_completer(new QCompleter(m_choices, this))
{
    setFont(fixedFont());
    setTextMargins(2, 2, 2, 2);

    auto* popup = new QTreeView;
    popup->setAccessibleName(Tr::tr("Completions"));
    popup->setHeaderHidden(true);
    popup->setRootIsDecorated(false);
    popup->setUniformRowHeights(true);
    popup->setAllColumnsShowFocus(true);
    popup->setEditTriggers(QAbstractItemView::NoEditTriggers);
    popup->setStyleSheet("QTreeView { border: 1px solid palette(mid); }");
    m_completer->setPopup(popup);
    m_completer->setWidget(this);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(12);

    connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, &FilterEdit::take);
    connect(this, &QLineEdit::textChanged, this, &FilterEdit::check);
    connect(this, &QLineEdit::textEdited, this, [this] { offerWords(false); });
    connect(&session.labels(), &NodeLabels::namesChanged, this, &FilterEdit::check);
    connect(&session.messages(), &MessageFile::changed, this, &FilterEdit::check);
}

void FilterEdit::check()
{
    try {
        m_filter = m_session.filter().compile(text());
        m_mistake.reset();
    } catch (const filter::SyntaxError& error) {
        m_mistake = error;
    }
    setAccessibleDescription(describeMistake());
    update();
    Q_EMIT checked();
}

QString FilterEdit::describeMistake() const
{
    if (!m_mistake)
        return {};
    return Tr::tr("Column %1: %2").arg(QString::number(m_mistake->place().start + 1), m_mistake->text());
}

void FilterEdit::goToMistake()
{
    setFocus();
    if (m_mistake)
        setCursorPosition(int(m_mistake->place().end()));
}

void FilterEdit::offer(const filter::Completion& completion)
{
    auto* popup = static_cast<QTreeView*>(m_completer->popup());
    if (completion.choices.empty())
        return popup->hide();
    m_replaced = completion.replaced;
    m_choices->setRowCount(0);
    m_choices->setRowCount(int(completion.choices.size()));
    int widest = 0;
    for (int row = 0; const auto& [word, description] : completion.choices) {
        const QSignalBlocker inOneGo(m_choices); // or the completer starts over for each
        m_choices->setItem(row, 0, new QStandardItem(word));
        m_choices->setItem(row, 1, new QStandardItem(description));
        m_choices->item(row, 0)->setFont(font());
        m_choices->item(row++, 1)->setForeground(colour(Tone::Muted));
        widest = std::max(widest, fontMetrics().horizontalAdvance(word));
    }
    m_completer->complete();
    popup->setColumnWidth(0, std::min(widest + 30, width() - 30));
}

void FilterEdit::offerWords(bool asked)
{
    filter::Completion completion = filter::complete(text(), cursorPosition(), m_session.labels().names(),
                                                     m_session.messages().description());
    const QString word = text().mid(completion.replaced.start, completion.replaced.length);
    const bool isDone = completion.choices.size() == 1 && completion.choices.front().text == word;
    if (!asked && (word.isEmpty() || isDone))
        completion.choices.clear();
    offer(completion);
}

void FilterEdit::offerHistory()
{
    filter::Completion history{.replaced = {0, text().size()}};
    for (const QString& recent : recentFilters())
        history.choices.push_back({recent});
    offer(history);
}

void FilterEdit::take(const QString& choice)
{
    setSelection(int(m_replaced.start), int(m_replaced.length));
    insert(choice);
    m_completer->popup()->hide();
}

// Enter takes only a choice that was picked, so that it applies a filter which is whole already.
bool FilterEdit::handleWhileOffering(const QKeyEvent& key)
{
    QAbstractItemView* popup = m_completer->popup();
    const bool enter = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    const QModelIndex picked = popup->selectionModel()->selectedRows().value(0);
    if (key.key() == Qt::Key_Tab || (enter && picked.isValid())) {
        take(m_choices->item(std::max(picked.row(), 0))->text());
        return true;
    }
    if (enter || key.key() == Qt::Key_Escape)
        popup->hide();
    return key.key() == Qt::Key_Escape;
}

// Tab never reaches keyPressEvent().
bool FilterEdit::event(QEvent* event)
{
    if (event->type() == QEvent::KeyPress && m_completer->popup()->isVisible()
        && handleWhileOffering(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

void FilterEdit::keyPressEvent(QKeyEvent* event)
{
    if (event->keyCombination() == (Qt::CTRL | Qt::Key_Space))
        return offerWords(true);
    if (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up)
        return offerHistory();
    QLineEdit::keyPressEvent(event);
}

void FilterEdit::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (!m_mistake)
        return;
    // The text scrolls, and only the cursor tells how far.
    const QFontMetricsF metrics(font());
    const auto placeOf = [&](qsizetype position) {
        return cursorRect().center().x() + 1 + metrics.horizontalAdvance(text().left(position))
            - metrics.horizontalAdvance(text().left(cursorPosition()));
    };
    const double start = placeOf(m_mistake->place().start);
    const double end = std::min(std::max(placeOf(m_mistake->place().end()), start + 8), width() - 3.0);
    QPolygonF wave;
    for (int x = int(std::max(start, 3.0)); x <= end; x += 2)
        wave << QPointF(x, cursorRect().bottom() - (wave.size() % 2 == 0 ? 0 : 2));

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour(Tone::Error), 1.3));
    painter.drawPolyline(wave);
}

} // namespace arcscope::gui
