#include "app/gui/packets/record_details.h"

#include "app/gui/packets/hex_view.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace arcscope::gui {

namespace {

struct FieldItem : QTreeWidgetItem {
    FieldItem(QTreeWidgetItem* parent, const decode::TreeNode& node)
        : QTreeWidgetItem(parent, {node.label, node.text})
        , field(node.field)
        , range{int(node.offset), int(node.length)}
    {
    }

    static const FieldItem& of(const QTreeWidgetItem* item) { return *static_cast<const FieldItem*>(item); }

    decode::Field field;
    ByteRange range;
};

} // namespace

RecordDetails::RecordDetails()
    : m_tree(new QTreeWidget)
    , m_bytes(new HexView)
{
    m_tree->setAccessibleName(Tr::tr("Fields of the selected packet"));
    m_tree->setHeaderLabels({Tr::tr("Field"), Tr::tr("Value")});
    m_tree->setUniformRowHeights(true);
    m_tree->setAllColumnsShowFocus(true);
    m_tree->setColumnWidth(0, 36 * fontMetrics().horizontalAdvance('0'));

    addWidget(m_tree);
    addWidget(m_bytes);
    setHandleWidth(1);
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);

    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item)
            m_chosen = FieldItem::of(item).field;
        markBytesOf(item);
    });
    const auto remember = [this](QTreeWidgetItem* item) {
        m_opened[FieldItem::of(item).field] = item->isExpanded();
    };
    connect(m_tree, &QTreeWidget::itemExpanded, this, remember);
    connect(m_tree, &QTreeWidget::itemCollapsed, this, remember);
    connect(m_bytes, &HexView::bytePicked, this, &RecordDetails::selectFieldAt);
}

void RecordDetails::present(const trace::Record& record, const decode::FrameContext& context)
{
    const QSignalBlocker notTheUser(m_tree);
    m_tree->clear();
    m_bytes->setBytes(toByteArray(record.frame));
    const std::vector<decode::TreeNode> roots = decode::fieldTree(record, context);
    for (const decode::TreeNode& root : roots)
        addNode(m_tree->invisibleRootItem(), root, &root == &roots.back());
    markBytesOf(m_tree->currentItem());
}

void RecordDetails::addNode(QTreeWidgetItem* parent, const decode::TreeNode& node, bool openByDefault)
{
    auto* item = new FieldItem(parent, node);
    item->setSizeHint(0, {0, fontMetrics().height() + 3});
    item->setToolTip(0, plainToolTip(node.filterName));
    item->setToolTip(1, plainToolTip(node.text));
    if (node.field == decode::Field::Damage)
        item->setIcon(0, signOf(Tone::Warning));
    if (!item->parent()) {
        QFont bold = font();
        bold.setBold(true);
        item->setFont(0, bold);
    }

    const auto choice = m_opened.find(node.field);
    item->setExpanded(choice == m_opened.end() ? openByDefault : choice->second);
    if (node.field == m_chosen && !m_tree->currentItem())
        m_tree->setCurrentItem(item);
    for (const decode::TreeNode& child : node.children)
        addNode(item, child, true);
}

void RecordDetails::markBytesOf(const QTreeWidgetItem* item)
{
    if (!item)
        return m_bytes->mark({}, {});
    const QTreeWidgetItem* root = item;
    while (root->parent())
        root = root->parent();
    m_bytes->mark(FieldItem::of(item).range, FieldItem::of(root).range);
}

void RecordDetails::selectFieldAt(int offset)
{
    // The narrowest field wins, and among equals the later, which is the deeper.
    QTreeWidgetItem* best = nullptr;
    for (QTreeWidgetItemIterator each(m_tree); *each; ++each) {
        const ByteRange range = FieldItem::of(*each).range;
        if (range.contains(offset) && (!best || range.length <= FieldItem::of(best).range.length))
            best = *each;
    }
    if (!best)
        return;
    m_tree->setCurrentItem(best);
    m_tree->scrollToItem(best);
}

} // namespace arcscope::gui
