#include "app/gui/registers/registers_view.h"

#include "app/gui/registers/command_panel.h"
#include "app/gui/registers/field_panel.h"
#include "app/gui/registers/live_chip.h"
#include "app/gui/registers/ram_panel.h"
#include "app/gui/registers/register_grid.h"
#include "app/gui/registers/register_model.h"
#include "app/gui/registers/staging_bar.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/tables/csv_export.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace arcscope::gui {

using editor::ChipState;
using editor::Origin;

namespace {

constexpr auto betweenLooks = 250ms;
constexpr std::size_t looksWhileLit = 6;

QString remarkOn(const chip::Register& reg, Origin origin)
{
    switch (origin) {
    case Origin::Read: return {};
    case Origin::Written: return Tr::tr("This is the value that was last written.");
    case Origin::Shared:
        return reg.id == chip::Reg::Diagnostic
            ? Tr::tr("These bits were set when the capture read the register in the last half second.")
            : Tr::tr("This is the value that was last read.");
    case Origin::Unknown: break;
    }
    return reg.readEffect.isEmpty() ? QString() : Tr::tr("For that reason, Arcscope has not read it.");
}

RegisterSheet sheetOf(const ChipState& state, const editor::Edit& staged, const std::deque<ChipState>& recent)
{
    RegisterSheet sheet{state.model, chip::registersOf(state.model), staged.appliedTo(state.values)};
    sheet.whyHeld = [state](chip::Reg reg, std::uint8_t bits) { return whyHeld(state, reg, bits); };
    sheet.marks = state.marks();
    // The sub-address in this register is no setting, and may have moved on since it was shown.
    sheet.ignored[chip::Reg::Configuration] = chip::configuration::SUBAD;
    for (const chip::Register* reg : sheet.registers) {
        const chip::Reg id = reg->id;
        sheet.staged[id] = staged.mask(id);
        sheet.remarks[id] = remarkOn(*reg, state.origins[id]);
        if (state.origins[id] == Origin::Unknown && staged.mask(id) == 0)
            sheet.unknown[id] = 0xFF;
        for (const ChipState& earlier : recent)
            sheet.lit[id] |= earlier.values[id] ^ state.values[id];
    }
    return sheet;
}

QWidget* withLegend(RegisterGrid* grid)
{
    auto* legend = new QHBoxLayout;
    legend->setContentsMargins(8, 2, 8, 4);
    legend->setSpacing(4);
    for (const auto& [tone, text] :
         {std::pair(Tone::Good, Tr::tr("Normal in this mode")),
          {Tone::Warning, Tr::tr("Unusual in this mode. Select the bit for the reason.")}}) {
        legend->addWidget(new IconLabel(grid->fontMetrics().height(), signOf(tone)));
        legend->addWidget(makeLabel(text, TextStyle::Muted));
        legend->addSpacing(12);
    }
    legend->addStretch();

    auto* whole = new QWidget;
    whole->setBackgroundRole(QPalette::Base);
    whole->setAutoFillBackground(true);
    auto* column = new QVBoxLayout(whole);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(grid, 1);
    column->addLayout(legend);
    return whole;
}

} // namespace

RegistersView::RegistersView(Session& session)
    : m_session(session)
    , m_chip(new LiveChip(session, this))
    , m_model(new RegisterModel(this))
    , m_noChip(new EmptyState)
    , m_whole(new QStackedWidget)
{
    setWindowTitle(Tr::tr("Registers"));
    m_whole->addWidget(m_noChip);
    m_whole->addWidget(makeContent());
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addWidget(m_whole);

    m_looks.setInterval(betweenLooks);
    connect(&m_looks, &QTimer::timeout, this, [this] {
        noteChanges();
        m_chip->look();
    });
    connect(m_chip, &LiveChip::changed, this, &RegistersView::refresh);
    connect(m_chip, &LiveChip::reviewWanted, this, &View::wantsFront);
    connect(m_model, &RegisterModel::bitsChosen, m_chip, &LiveChip::stage);
    connect(m_model, &RegisterModel::refused, this,
            [this](const QString& reason) { m_chip->refuse(editor::refusalToWrite(reason)); });
    connect(&session.capture(), &CaptureController::changed, this, &RegistersView::explainEmptiness);
    explainEmptiness();
}

QWidget* RegistersView::makeContent()
{
    auto* grid = new RegisterGrid(*m_model);
    offerCsvExport(m_session, *grid, "registers");
    QPushButton* readNextId = makeButton(Tr::tr("Read Next ID"), [this] { m_chip->readNextId(); });
    readNextId->setToolTip(chip::registerOf(chip::Reg::NextId).readEffect);
    readNextId->setFlat(true);

    auto* side = new QTabWidget;
    side->setAccessibleName(Tr::tr("Details"));
    side->setDocumentMode(true);
    side->tabBar()->setDrawBase(false);
    side->addTab(scrolling(new FieldPanel(*m_model, *grid, QBoxLayout::TopToBottom)), Tr::tr("Fields"));
    side->addTab(scrolling(new CommandPanel(*m_chip)), Tr::tr("Commands"));
    side->addTab(scrolling(new RamPanel(*m_chip)), Tr::tr("RAM"));
    side->setCornerWidget(readNextId);

    auto* splitter = new QSplitter;
    splitter->setObjectName("registers");
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(withLegend(grid));
    splitter->addWidget(side);
    splitter->setSizes({7100, 2900});

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(splitter, 1);
    column->addWidget(makeRule(Qt::Horizontal));
    column->addWidget(new StagingBar(*m_chip));
    setFocusProxy(grid);
    return content;
}

void RegistersView::showEvent(QShowEvent* /*event*/)
{
    m_looks.start();
    m_chip->look();
}

void RegistersView::hideEvent(QHideEvent* /*event*/)
{
    m_looks.stop();
    m_recent.clear();
}

void RegistersView::noteChanges()
{
    if (m_chip->state())
        m_recent.push_back(*m_chip->state());
    if (m_recent.size() > looksWhileLit)
        m_recent.pop_front();
}

void RegistersView::refresh()
{
    if (m_chip->state())
        m_model->present(sheetOf(*m_chip->state(), m_chip->staged(), m_recent));
    else
        m_recent.clear();
    m_whole->setCurrentIndex(m_chip->state() ? 1 : 0);
}

void RegistersView::explainEmptiness()
{
    const std::optional<source::Status>& status = m_session.capture().status();
    if (status && !status->capabilities.hasRegisters) {
        m_noChip->explain(
            {"registers", Tr::tr("This source gives no access to registers"),
             Tr::tr("A USB22 and the emulated networks do. The Profile view needs no adapter.")});
    } else if (status) {
        m_noChip->explain(
            {"waiting", Tr::tr("Waiting for the adapter"), status->activity, {}, {}, status->percent});
    } else {
        m_noChip->explain({"registers", Tr::tr("No adapter is capturing"),
                           Tr::tr("Start a capture to see its chip's registers; passive mode is enough. The "
                                  "Profile view needs no adapter.")});
    }
}

} // namespace arcscope::gui
