#include "app/gui/start/demo_panel.h"

#include "app/gui/start/card.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QTreeWidget>

namespace arcscope::gui {

using source::SourceInfo;

namespace {

struct FeaturedDemo {
    QString device;
    QString summary; // shorter than its story
};

std::vector<FeaturedDemo> featuredDemos()
{
    return {{"emu:tutorial", Tr::tr("The fault that the tutorial finds")},
            {"emu:office", Tr::tr("A healthy BACnet network")},
            {"emu:turbine", Tr::tr("Coax, with a failing hub")},
            {"emu:line", Tr::tr("Tokens and damaged frames")}};
}

// Gives a list the outline of a card.
class ListFrame : public QWidget {
public:
    explicit ListFrame(QWidget* list)
    {
        auto* inside = new QVBoxLayout(this);
        inside->setContentsMargins(8, 5, 4, 5);
        inside->addWidget(list);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        drawCardShape(painter, rect(), ruleColour(), palette().color(QPalette::Base));
    }
};

} // namespace

DemoPanel::DemoPanel(std::vector<SourceInfo> demos)
{
    auto* cards = new QVBoxLayout;
    cards->setSpacing(cardGap);
    for (const FeaturedDemo& featured : featuredDemos()) {
        const auto demo = std::ranges::find(demos, featured.device,
                                            [](const SourceInfo& each) { return each.options.device; });
        if (demo == demos.end())
            continue;
        Card* card = makeCard(icon("emulated", Tone::Emulated), demo->title, featured.summary,
                              [this, source = *demo] { Q_EMIT chosen(source); });
        card->setOneLine(true);
        card->setToolTip(plainToolTip(demo->description));
        cards->addWidget(card);
        demos.erase(demo);
    }

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(cardGap);
    row->addLayout(cards, 1);
    row->addWidget(new ListFrame(makeList(demos)), 3);
}

QWidget* DemoPanel::makeList(const std::vector<SourceInfo>& demos)
{
    auto* list = new QTreeWidget;
    list->setObjectName("demos");
    list->setAccessibleName(Tr::tr("More emulated networks"));
    list->setColumnCount(2);
    list->setHeaderHidden(true);
    list->setRootIsDecorated(false);
    list->setAllColumnsShowFocus(true);
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list->setStyleSheet("QTreeView::item { padding: 3px 8px 3px 2px; }");
    list->viewport()->setCursor(Qt::PointingHandCursor);
    list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    QFont bold = font();
    bold.setBold(true);
    for (int index = 0; const SourceInfo& demo : demos) {
        auto* item = new QTreeWidgetItem(list, {demo.title, demo.description});
        item->setData(0, Qt::UserRole, index++);
        item->setFont(0, bold);
        item->setToolTip(1, plainToolTip(demo.description));
    }

    // One click runs a demo, as on a card. A style that activates on one click sends both signals.
    const auto run = [this, list, demos](const QTreeWidgetItem* item) {
        if (list->isVisible())
            Q_EMIT chosen(demos.at(item->data(0, Qt::UserRole).toUInt()));
    };
    connect(list, &QTreeWidget::itemClicked, this, run);
    connect(list, &QTreeWidget::itemActivated, this, run);
    return list;
}

} // namespace arcscope::gui
