#include "app/gui/packets/record_details.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/hex_view.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/filter/compose.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTabBar>
#include <QTreeWidget>

namespace arcscope::gui {

namespace {

struct FieldItem : QTreeWidgetItem {
    FieldItem(QTreeWidgetItem* parent, const decode::TreeNode& node)
        : QTreeWidgetItem(parent, {node.label, node.text})
        , field(node.field)
        , name(node.filterName)
        , origin(node.origin)
        , link(node.link)
        , range{int(node.offset), int(node.length)}
        , value(node.filterValue)
    {
    }

    static const FieldItem& of(const QTreeWidgetItem* item) { return *static_cast<const FieldItem*>(item); }

    decode::Field field;
    QString name;
    decode::Origin origin;
    trace::RecordNumber link;
    ByteRange range;
    QString value;
    QString test;
};

} // namespace

RecordDetails::RecordDetails()
    : m_tree(new QTreeWidget)
    , m_bytes(new HexView)
    , m_origins(new QTabBar)
{
    setObjectName("record-details");
    m_tree->setAccessibleName(Tr::tr("Fields of the selected packet"));
    m_tree->setHeaderLabels({Tr::tr("Field"), Tr::tr("Value")});
    m_tree->setUniformRowHeights(true);
    m_tree->setAllColumnsShowFocus(true);
    m_tree->setColumnWidth(0, 36 * fontMetrics().horizontalAdvance('0'));

    m_origins->setAccessibleName(Tr::tr("Which bytes are shown"));
    m_origins->setExpanding(false);
    m_origins->setDrawBase(false);
    auto* right = new QWidget;
    auto* column = new QVBoxLayout(right);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_origins);
    column->addWidget(m_bytes);

    addWidget(m_tree);
    addWidget(right);
    setHandleWidth(1);
    setChildrenCollapsible(false);
    setStretchFactor(0, 1);

    connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item)
            m_chosen = FieldItem::of(item).name;
        markBytesOf(item);
    });
    const auto remember = [this](QTreeWidgetItem* item) {
        m_opened[FieldItem::of(item).field] = item->isExpanded();
    };
    connect(m_tree, &QTreeWidget::itemExpanded, this, remember);
    connect(m_tree, &QTreeWidget::itemCollapsed, this, remember);
    m_tree->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_tree, &QWidget::customContextMenuRequested, this, &RecordDetails::askForMenu);
    connect(m_bytes, &HexView::bytePicked, this, &RecordDetails::selectFieldAt);
    connect(m_origins, &QTabBar::currentChanged, this,
            [this](int tab) { showOrigin(decode::Origin(m_origins->tabData(tab).toInt())); });
    connect(m_tree, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (FieldItem::of(item).link != 0)
            Q_EMIT linkFollowed(FieldItem::of(item).link);
    });
}

void RecordDetails::offerOrigins(const trace::Record& record, const decode::FrameContext& context)
{
    const QSignalBlocker notTheUser(m_origins);
    m_contents.clear();
    m_shown.reset();
    while (m_origins->count() > 0)
        m_origins->removeTab(0);
    const auto offer = [this](decode::Origin origin, const QString& title, ByteView bytes) {
        m_contents[origin] = toByteArray(bytes);
        m_origins->setTabData(m_origins->addTab(title.arg(Tr::tr("%n byte(s)", nullptr, bytes.size()))),
                              int(origin));
    };
    offer(decode::Origin::Frame, Tr::tr("Packet (%1)"), record.frame);
    if (context.datagram)
        offer(decode::Origin::Datagram, Tr::tr("Datagram (%1)"), context.datagram->bytes);
    if (context.message)
        offer(decode::Origin::Message, Tr::tr("All segments (%1)"), context.message->bytes);
    m_origins->setVisible(m_origins->count() > 1);
    showOrigin(decode::Origin::Frame);
}

void RecordDetails::showOrigin(decode::Origin origin)
{
    if (std::exchange(m_shown, origin) == origin)
        return;
    m_bytes->setBytes(m_contents[origin], origin == decode::Origin::Frame ? m_headerSize : 0);
    m_origins->setCurrentIndex(int(std::distance(m_contents.begin(), m_contents.find(origin))));
}

void RecordDetails::present(const trace::Record& record, const decode::FrameContext& context)
{
    const QSignalBlocker notTheUser(m_tree);
    m_tree->clear();
    m_description = context.decodeAs ? context.decodeAs->messages : messages::Description();
    m_headerSize = int(std::min(record.headerSize(), record.frame.size()));
    offerOrigins(record, context);
    const std::vector<decode::TreeNode> roots = decode::fieldTree(record, context);
    for (const decode::TreeNode& root : roots)
        addNode(m_tree->invisibleRootItem(), root, &root == &roots.back());
    composeTests(record, context);
    markBytesOf(m_tree->currentItem());
}

// The tree has the values that are not hidden, in their order.
void RecordDetails::composeTests(const trace::Record& record, const decode::FrameContext& context)
{
    decode::Dissection dissection;
    dissection.decode(record, context);
    QTreeWidgetItemIterator item(m_tree);
    for (const decode::Value& value : dissection.values()) {
        if (!value.isHidden() && *item)
            static_cast<FieldItem*>(*item++)->test = filter::testFor(dissection, value);
    }
}

void RecordDetails::askForMenu(QPoint place)
{
    if (!m_tree->currentItem())
        return;
    const FieldItem& item = FieldItem::of(m_tree->currentItem());
    const QByteArray bytes = m_contents[item.origin].mid(item.range.offset, item.range.length);
    Q_EMIT menuWanted({decode::NamedField::parse(item.name, m_description), item.test, item.value,
                       toHex(viewOf(bytes), ' ')},
                      m_tree->viewport()->mapToGlobal(place));
}

void RecordDetails::addNode(QTreeWidgetItem* parent, const decode::TreeNode& node, bool openByDefault)
{
    auto* item = new FieldItem(parent, node);
    item->setSizeHint(0, {0, fontMetrics().height() + 3});
    item->setToolTip(0, plainToolTip(node.filterName));
    item->setToolTip(1, plainToolTip(node.text));
    if (infoOf(node.field).type == decode::FieldType::Bytes)
        item->setFont(1, fixedFont());
    if (node.field == decode::Field::Damage || node.field == decode::Field::MessageBadChecksum)
        item->setIcon(0, signOf(Tone::Warning));
    if (node.link != 0) {
        QFont underlined = font();
        underlined.setUnderline(true);
        item->setFont(1, underlined);
        item->setToolTip(1, Tr::tr("Double-click, or press Enter, to go there"));
    }
    if (!item->parent()) {
        QFont bold = font();
        bold.setBold(true);
        item->setFont(0, bold);
    }

    const auto choice = m_opened.find(node.field);
    item->setExpanded(choice == m_opened.end() ? openByDefault : choice->second);
    if (node.filterName == m_chosen && !m_tree->currentItem())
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
    const FieldItem& field = FieldItem::of(item);
    showOrigin(field.origin);
    m_bytes->mark(field.range,
                  FieldItem::of(root).origin == field.origin ? FieldItem::of(root).range : ByteRange());
}

void RecordDetails::selectFieldAt(int offset)
{
    // The narrowest field wins, and among equals the later, which is the deeper.
    QTreeWidgetItem* best = nullptr;
    for (QTreeWidgetItemIterator each(m_tree); *each; ++each) {
        const ByteRange range = FieldItem::of(*each).range;
        if (FieldItem::of(*each).origin == m_shown && range.contains(offset)
            && (!best || range.length <= FieldItem::of(best).range.length))
            best = *each;
    }
    if (!best)
        return;
    m_tree->setCurrentItem(best);
    m_tree->scrollToItem(best);
}

} // namespace arcscope::gui
