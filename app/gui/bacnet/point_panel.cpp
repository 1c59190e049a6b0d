#include "app/gui/bacnet/point_panel.h"

#include "app/gui/plots/plot_stack.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/table_view.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/decode/bacnet_text.h"

#include <QStackedWidget>

namespace arcscope::gui {

namespace {

void showText(QLabel* label, const QString& text)
{
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

} // namespace

PointPanel::PointPanel(Session& session)
    : m_pages(new QStackedWidget)
    , m_title(makeLabel({}, TextStyle::Heading))
    , m_place(makeParagraph({}, TextStyle::Muted))
    , m_value(makeLabel({}))
    , m_packet(
          makeButton(Tr::tr("Show Packet"), [this, &session] { session.navigation().showRecord(m_record); }))
    , m_status(makeParagraph({}))
    , m_writers(makeParagraph({}, TextStyle::Muted))
    , m_noTrend(makeParagraph({}, TextStyle::Muted))
    , m_plots(new PlotStack(session, PlotStack::Use::OnePoint))
    , m_priorities(new TableView(session))
    , m_prioritiesNote(makeParagraph({}, TextStyle::Muted))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    for (QLabel* label : {m_title, m_value})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_packet->setToolTip(Tr::tr("Show the packet that carried this value"));
    m_noTrend->setAlignment(Qt::AlignCenter);
    m_noTrend->setContentsMargins(12, 0, 12, 0);
    m_prioritiesNote->setContentsMargins(12, 2, 12, 4);

    auto* facts = new QGridLayout;
    facts->setContentsMargins(12, 8, 8, 4);
    facts->setVerticalSpacing(2);
    facts->setColumnStretch(0, 1);
    facts->addWidget(m_title, 0, 0);
    facts->addWidget(m_packet, 0, 1);
    int row = 1;
    for (QLabel* label : {m_place, m_value, m_status, m_writers})
        facts->addWidget(label, row++, 0, 1, 2);

    auto* details = new QWidget;
    auto* column = new QVBoxLayout(details);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(facts);
    column->addWidget(m_noTrend, 1);
    column->addWidget(m_plots, 1);
    column->addWidget(m_priorities, 1);
    column->addWidget(m_prioritiesNote);

    auto* hint = new EmptyState;
    hint->explain({"bacnet", Tr::tr("No point selected"),
                   Tr::tr("Select one to see its trend and its priority array.")});
    m_pages->addWidget(hint);
    m_pages->addWidget(details);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(m_pages);
}

void PointPanel::present(const points::Catalog& catalog, const Outline& chosen)
{
    m_pages->setCurrentIndex(chosen.device ? 1 : 0);
    if (!chosen.device)
        return showTrends({});
    if (chosen.point)
        presentPoint(catalog, *chosen.device, *chosen.point);
    else
        presentDevice(catalog, *chosen.device);
    presentPriorities(catalog, *chosen.device, chosen.point);
    m_packet->setVisible(m_record != 0);
}

void PointPanel::presentDevice(const points::Catalog& catalog, const points::Device& device)
{
    m_title->setText(printable(statistics::labelOf(catalog, device.address)));
    showText(m_place, statistics::describeDevice(catalog, device));
    showText(m_value,
             Tr::tr("%Ln object(s)", nullptr,
                    std::size_t(std::ranges::count_if(
                        device.points, [](const auto& each) { return each.second.isListed(); }))));
    showText(m_status, {});
    showText(m_writers, {});
    showTrends({});
    m_noTrend->setText(
        Tr::tr("Only what has passed on the line is known. In join mode, Scan asks for the rest."));
    m_record = 0;
}

void PointPanel::presentPoint(const points::Catalog& catalog, const points::Device& device,
                              const points::Point& point)
{
    const QString object = decode::bacnet::nameOf(point.id);
    m_title->setText(point.name.isEmpty() ? object : printable(point.name));
    showText(m_place,
             dotted({printable(statistics::labelOf(catalog, device.address)),
                     point.name.isEmpty() ? QString() : object, printable(point.description)}));
    const QString value =
        point.value ? (printable(point.valueText()) + ' ' + point.unitsName()).trimmed() : QString();
    showText(m_value,
             point.value ? dotted({value, Tr::tr("%1 ago").arg(statistics::ageOf(catalog, point.valueStamp))})
                         : QString());
    showText(m_status, printable(statistics::statusOf(catalog, point)));
    QStringList writers;
    for (const auto& [writer, stamp] : point.writers)
        writers << Tr::tr("%1 at %2")
                       .arg(printable(statistics::titleOf(catalog, writer)),
                            statistics::briefTimeOf(catalog, stamp));
    showText(m_writers, writers.size() < 2 ? QString() : Tr::tr("Last writes: %1").arg(writers.join(", ")));
    showTrends(points::trendsOf(catalog.directory, device, point));
    m_noTrend->setText(Tr::tr("No number has been seen for this object, so it has no trend."));
    m_record = (point.value ? point.valueStamp : point.logStamp).record;
}

void PointPanel::presentPriorities(const points::Catalog& catalog, const points::Device& device,
                                   const points::Point* point)
{
    const bool hasArray = point && (!point->held.empty() || point->arrayStamp.record != 0);
    m_priorities->setVisible(hasArray);
    if (!hasArray) {
        m_ownerOfPriorities.reset();
        return showText(m_prioritiesNote, {});
    }
    const auto table =
        std::make_shared<statistics::Table>(statistics::priorityTable(catalog, device, *point));
    showText(m_prioritiesNote, table->note);
    m_priorities->present(table);

    // Not all slots fit, and the one that wins matters most.
    const int row = point->held.empty() ? 0 : point->held.begin()->first - 1;
    const std::tuple owner(device.address, point->id, point->held.empty() ? -1 : row);
    if (std::exchange(m_ownerOfPriorities, owner) != owner) {
        m_priorities->clearSelection();
        if (!point->held.empty())
            m_priorities->selectRow(row);
        m_priorities->parentWidget()->layout()->activate();
        m_priorities->scrollTo(m_priorities->rows().index(row, 0), QAbstractItemView::PositionAtCenter);
    }
}

void PointPanel::showTrends(std::vector<points::TrendSource> trends)
{
    m_noTrend->setVisible(trends.empty());
    if (trends == m_trends)
        return;
    m_trends = std::move(trends);
    m_plots->showOnly({m_trends.begin(), m_trends.end()});
}

} // namespace arcscope::gui
