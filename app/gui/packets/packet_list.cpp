#include "app/gui/packets/packet_list.h"

#include "app/gui/packets/packet_model.h"
#include "app/gui/settings/user_settings.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/tinted_delegate.h"
#include "core/base/tr.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>

namespace arcscope::gui {

namespace {

constexpr auto widthsKey = "packets/widths";

// A row is selected as a whole, so no cell of it shows a focus frame.
class RowDelegate : public TintedDelegate {
public:
    using TintedDelegate::TintedDelegate;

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
    : m_packets(packets)
    , m_resume(new QPushButton(icon("follow", Tone::Accent), Tr::tr("Follow New Packets"), this))
    , m_chosenWidths(userSettings().value(widthsKey).toMap())
{
    setAccessibleName(Tr::tr("Packets and events"));
    setModel(&packets);
    setItemDelegate(new RowDelegate(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(ExtendedSelection);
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
    // To learn whether a whole column is selected, a header would visit each selected row.
    horizontalHeader()->setSelectionModel(new QItemSelectionModel(model(), this));
    connect(model(), &QAbstractItemModel::headerDataChanged, this, &PacketList::fitColumns);
    connect(&m_packets, &PacketModel::routedDeviceShown, this, &PacketList::fitColumns, Qt::QueuedConnection);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this,
            [this](int column, int /*before*/, int width) { noteWidth(column, width); });
    fitColumns();
}

void PacketList::fitColumns()
{
    const auto widthOf = [this](const QString& text) { return fontMetrics().horizontalAdvance(text) + 20; };
    const auto digits = [&](int count) { return widthOf(QString(count, '0')); };
    const ListStyle& style = m_packets.style();
    int node = digits(m_packets.hasShownRoutedDevice() ? 14 : 6);
    for (const arcnet::NodeId id : style.names.labelled().ids())
        node = std::clamp(widthOf(style.names.describe(id)), node, digits(24));
    const int time =
        widthOf(formatTime(style.timeFormat, Timestamp(1'000'000'000s), Timestamp(999'000'000s)));

    QList<int> widths{digits(8), time, node, std::max(node, digits(11)), digits(9), digits(4)};
    for (const decode::NamedField& field : style.columns)
        widths << std::max(widthOf(field.label()), digits(infoOf(field.field()).names ? 18 : 12));
    m_fittedColumns = 0;
    for (int column = 0; column < widths.size(); ++column) {
        const int chosen = m_chosenWidths.value(keyOf(column)).toInt();
        setColumnWidth(column, chosen > 0 ? chosen : widths[column]);
    }
    m_fittedColumns = int(widths.size());
}

void PacketList::noteWidth(int column, int width)
{
    // The header itself resizes whichever column is the last, or was until now.
    if (column < std::min(m_fittedColumns, model()->columnCount() - 1))
        m_chosenWidths[keyOf(column)] = width;
}

// A width follows its field when columns come and go, and each time format has its own.
QString PacketList::keyOf(int column) const
{
    if (const std::optional<decode::NamedField> field = m_packets.fieldOf(column))
        return field->name();
    if (column == PacketModel::Time)
        return "time-" + QString::number(int(m_packets.style().timeFormat));
    return QString::number(column);
}

void PacketList::hideEvent(QHideEvent* event)
{
    if (!m_chosenWidths.isEmpty())
        userSettings().setValue(widthsKey, m_chosenWidths);
    QTableView::hideEvent(event);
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
    if (selection.isEmpty())
        return -1;
    return selection.contains(currentIndex()) ? currentIndex().row() : selection.first().top();
}

std::vector<std::pair<int, int>> PacketList::selectedRuns() const
{
    std::vector<std::pair<int, int>> parts;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        parts.emplace_back(range.top(), range.bottom());
    std::ranges::sort(parts);
    std::vector<std::pair<int, int>> runs; // adding a column leaves a row in several parts
    for (const auto& part : parts) {
        if (runs.empty() || part.first > runs.back().second)
            runs.push_back(part);
        runs.back().second = std::max(runs.back().second, part.second);
    }
    return runs;
}

void PacketList::selectPosition(int position)
{
    const QModelIndex index = model()->index(position, 0);
    if (!index.isValid())
        return;
    executeDelayedItemsLayout();
    if (!viewport()->rect().contains(visualRect(index)))
        scrollTo(index, PositionAtCenter);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setAtTail(false);
}

void PacketList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    // For a screen reader, the table lists every cell that changed.
    const auto isVast = [](const QItemSelectionRange& range) { return range.height() > 1000; };
    if (std::ranges::any_of(selected, isVast) || std::ranges::any_of(deselected, isVast))
        viewport()->update();
    else
        QTableView::selectionChanged(selected, deselected);
    if (!selected.isEmpty())
        setAtTail(false); // or the row would scroll away under the user's eyes
    Q_EMIT selectedPositionChanged();
}

void PacketList::keyPressEvent(QKeyEvent* event)
{
    const bool extends = event->modifiers().testFlag(Qt::ShiftModifier) && currentIndex().isValid();
    if (event->matches(QKeySequence::SelectAll)) {
        selectAll();
    } else if (extends && (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)) {
        const QModelIndex end = model()->index(event->key() == Qt::Key_Home ? 0 : model()->rowCount() - 1, 0);
        selectionModel()->select(QItemSelection(currentIndex().siblingAtColumn(0), end),
                                 QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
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

void PacketList::contextMenuEvent(QContextMenuEvent* event)
{
    const QPoint belowRow = visualRect(currentIndex().siblingAtColumn(PacketModel::From)).bottomLeft();
    Q_EMIT menuWanted(event->reason() == QContextMenuEvent::Mouse ? event->globalPos()
                                                                  : viewport()->mapToGlobal(belowRow));
}

void PacketList::updateGeometries()
{
    QTableView::updateGeometries();
    QRect place({}, m_resume->sizeHint());
    place.moveBottomRight(viewport()->geometry().bottomRight() - QPoint(12, 10));
    m_resume->setGeometry(place);
}

} // namespace arcscope::gui
