#include "app/gui/packets/packet_list.h"

#include "app/gui/packets/packet_model.h"
#include "app/gui/theme/icons.h"
#include "core/base/tr.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace arcscope::gui {

namespace {

// A row is selected as a whole, so no cell of it shows a focus frame.
class RowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    // Under a style sheet, an item ignores the model's background.
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        if (const QVariant ground = index.data(Qt::BackgroundRole); ground.isValid())
            painter->fillRect(option.rect, ground.value<QColor>());
        QStyledItemDelegate::paint(painter, option, index);
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->backgroundBrush.style() != Qt::NoBrush)
            option->features &= ~QStyleOptionViewItem::Alternate;
        option->state &= ~(QStyle::State_HasFocus | QStyle::State_MouseOver);
    }
};

} // namespace

PacketList::PacketList(PacketModel& packets)
    : m_resume(new QPushButton(icon("follow", Tone::Accent), Tr::tr("Follow New Packets"), this))
{
    setAccessibleName(Tr::tr("Packets and events"));
    setModel(&packets);
    setItemDelegate(new RowDelegate(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerItem);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setUpHeaders();

    m_resume->hide();
    m_resume->setFocusPolicy(Qt::NoFocus);
    connect(m_resume, &QPushButton::clicked, this, &PacketList::followTail);

    QScrollBar* bar = verticalScrollBar();
    connect(bar, &QScrollBar::valueChanged, this,
            [this, bar](int value) { setAtTail(value == bar->maximum()); });
    connect(bar, &QScrollBar::actionTriggered, this,
            [this, bar] { setAtTail(bar->sliderPosition() == bar->maximum()); });
    connect(bar, &QScrollBar::rangeChanged, this, [this, bar] {
        if (m_atTail)
            bar->setValue(bar->maximum());
    });
    connect(&packets, &PacketModel::modelReset, this, [this] {
        verticalScrollBar()->setValue(0);
        m_live = false;
        setAtTail(false);
    });
}

void PacketList::setUpHeaders()
{
    // Fixed sizes: measuring the contents would read rows that nobody looks at.
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);

    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    constexpr int digits[] = {8, 13, 6, 11, 9, 4};
    for (int column = 0; column < PacketModel::Summary; ++column)
        setColumnWidth(column, digits[column] * fontMetrics().horizontalAdvance('0') + 20);
}

void PacketList::setLive(bool live)
{
    if (std::exchange(m_live, live) != live && live)
        followTail();
    setAtTail(m_atTail);
}

void PacketList::followTail()
{
    scrollToBottom();
    setAtTail(true);
}

void PacketList::setAtTail(bool atTail)
{
    m_atTail = atTail;
    m_resume->setVisible(m_live && !m_atTail);
}

int PacketList::selectedPosition() const
{
    const QItemSelection selection = selectionModel()->selection();
    return selection.isEmpty() ? -1 : selection.first().top();
}

void PacketList::selectPosition(int position)
{
    const QModelIndex index = model()->index(position, 0);
    if (!index.isValid())
        return;
    executeDelayedItemsLayout();
    if (!viewport()->rect().contains(visualRect(index)))
        scrollTo(index, PositionAtCenter);
    setCurrentIndex(index);
    setAtTail(false);
}

void PacketList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    if (!selected.isEmpty())
        setAtTail(false); // or the row would scroll away under the user's eyes
    Q_EMIT selectedPositionChanged();
}

void PacketList::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy) && selectedPosition() >= 0) {
        QStringList cells;
        for (int column = 0; column < model()->columnCount(); ++column)
            cells << model()->index(selectedPosition(), column).data().toString();
        QApplication::clipboard()->setText(cells.join('\t'));
    } else if (event->key() == Qt::Key_Home) {
        selectPosition(0);
    } else if (event->key() == Qt::Key_End) {
        selectPosition(model()->rowCount() - 1);
        followTail();
    } else if (event->text().isEmpty()) { // typing would search every row, on this thread
        QTableView::keyPressEvent(event);
    } else {
        event->ignore();
    }
}

void PacketList::updateGeometries()
{
    QTableView::updateGeometries();
    QRect place({}, m_resume->sizeHint());
    place.moveBottomRight(viewport()->geometry().bottomRight() - QPoint(12, 10));
    m_resume->setGeometry(place);
}

} // namespace arcscope::gui
