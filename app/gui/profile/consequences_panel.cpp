#include "app/gui/profile/consequences_panel.h"

#include "app/gui/profile/profile_draft.h"
#include "app/gui/profile/range_plot.h"
#include "app/gui/widgets/number_edit.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/arcnet/packet.h"
#include "core/base/tr.h"

namespace arcscope::gui {

namespace {

constexpr int minNodes = 2;

void showFigures(QGridLayout* grid, const std::vector<chip::Figure>& figures)
{
    clearLayout(grid);
    grid->setColumnStretch(1, 1);
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(3);
    int row = 0;
    for (const auto& [name, value] : figures) {
        grid->addWidget(makeLabel(name, TextStyle::Muted), row, 0);
        grid->addWidget(makeLabel(value), row++, 1);
    }
}

QString describeSeconds(double seconds)
{
    return describe(std::chrono::round<Duration>(std::chrono::duration<double>(seconds)));
}

} // namespace

ConsequencesPanel::ConsequencesPanel(ProfileDraft& draft)
    : m_draft(draft)
    , m_limits(new QGridLayout)
    , m_performance(new QGridLayout)
    , m_noRate(makeParagraph(Tr::tr("These bits are not a valid data rate. Choose one to see the times.")))
    , m_rotation(new RangePlot({Tr::tr("Token rotation"), Tr::tr("Nobody sends"), Tr::tr("Everyone sends"),
                                Tr::tr("Lost-token time"), describeSeconds}))
    , m_throughput(new RangePlot({Tr::tr("Throughput of one node"),
                                  Tr::tr("As the only sender"),
                                  Tr::tr("Everyone sends"),
                                  {},
                                  chip::describeThroughput}))
{
    auto* performance = new QVBoxLayout;
    performance->setSpacing(3);
    performance->addLayout(makeLoadChoice());
    performance->addLayout(m_performance);
    performance->addWidget(m_noRate);

    auto* page = new QGridLayout(this);
    page->setContentsMargins(16, 10, 16, 6);
    page->setHorizontalSpacing(24);
    page->setVerticalSpacing(12);
    page->addLayout(m_limits, 0, 0, Qt::AlignTop);
    page->addLayout(performance, 0, 1, Qt::AlignTop);
    page->addWidget(m_rotation, 1, 0);
    page->addWidget(m_throughput, 1, 1);
    page->setRowStretch(1, 1);
    page->setColumnStretch(0, 1);
    page->setColumnStretch(1, 1);
    connect(&draft, &ProfileDraft::changed, this, &ConsequencesPanel::refresh);
    refresh();
}

QLayout* ConsequencesPanel::makeLoadChoice()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    const auto add = [&](const QString& title, NumberEdit* edit, int value,
                         const std::function<void(chip::Load&, int)>& set) {
        edit->setAccessibleName(title);
        edit->present(value);
        row->addWidget(makeLabel(title, TextStyle::Muted));
        row->addWidget(edit);
        connect(edit, &NumberEdit::numberEntered, this, [this, set](int number) {
            chip::Load load = m_draft.load();
            set(load, number);
            m_draft.setLoad(load);
        });
    };
    add(Tr::tr("Nodes"), new NumberEdit(minNodes, 255), m_draft.load().nodes,
        [](chip::Load& load, int nodes) { load.nodes = nodes; });
    add(Tr::tr("Bytes in a packet"), new NumberEdit(1, arcnet::longestPacket),
        int(m_draft.load().packetLength), [](chip::Load& load, int length) { load.packetLength = length; });
    row->addStretch(1);
    return row;
}

void ConsequencesPanel::refresh()
{
    const chip::Profile& profile = m_draft.profile();
    const std::optional<chip::Limits> limits = limitsOf(profile);
    m_noRate->setHidden(limits.has_value());
    m_rotation->setHidden(!limits);
    m_throughput->setHidden(!limits);
    if (!limits) {
        clearLayout(m_limits);
        clearLayout(m_performance);
        return;
    }
    std::vector<chip::Figure> figures = describeCabling(profile);
    std::ranges::move(describe(*limits), std::back_inserter(figures));
    showFigures(m_limits, figures);
    showFigures(m_performance, describe(*performanceOf(profile, m_draft.load())));
    plot(*limits);
}

void ConsequencesPanel::plot(const chip::Limits& limits)
{
    const chip::Profile& profile = m_draft.profile();
    const chip::Load load = m_draft.load();
    RangePlot::Curves rotation{.limit = toSeconds(limits.lostToken), .chosenNodes = double(load.nodes)};
    RangePlot::Curves throughput{.chosenNodes = double(load.nodes)};
    for (int nodes = minNodes; nodes <= std::max(int(profile.line()->maxNodes), load.nodes); ++nodes) {
        const chip::Performance performance = *performanceOf(profile, {nodes, load.packetLength});
        rotation.nodes += nodes;
        rotation.best += toSeconds(performance.bestRotation);
        rotation.worst += toSeconds(performance.worstRotation);
        throughput.best += performance.bestForOne;
        throughput.worst += performance.worstForOne;
    }
    throughput.nodes = rotation.nodes;
    m_rotation->draw(rotation);
    m_throughput->draw(throughput);
}

} // namespace arcscope::gui
