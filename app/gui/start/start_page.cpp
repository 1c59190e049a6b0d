#include "app/gui/start/start_page.h"

#include "app/gui/recording/kept_captures_dialog.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/kept_captures.h"
#include "app/gui/session/recent_files.h"
#include "app/gui/session/session.h"
#include "app/gui/start/card.h"
#include "app/gui/start/commands.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QDir>
#include <QScrollArea>

namespace arcscope::gui {

using source::SourceInfo;

namespace {

constexpr int cardGap = 8;
constexpr int recentFilesShown = 5;

QLayout* makeMasthead()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addWidget(new IconLabel(40, icon("arcscope")));
    row->addWidget(makeLabel("Arcscope", TextStyle::Title));
    row->addWidget(makeLabel(Tr::tr("Analyzer and configurator for ARCNET"), TextStyle::Muted), 1);
    return row;
}

QLayout* makeSectionHeading(const QString& heading, const QString& buttonText,
                            const std::function<void()>& action)
{
    auto* row = new QHBoxLayout;
    row->addWidget(makeLabel(heading, TextStyle::Heading), 1);
    row->addWidget(makeButton(buttonText, action));
    return row;
}

} // namespace

StartPage::StartPage(Session& session, const Commands& commands)
    : m_session(session)
    , m_commands(commands)
    , m_adapters(new QVBoxLayout)
    , m_recentFiles(new QVBoxLayout)
{
    setWindowTitle(Tr::tr("Start"));
    setWindowIcon(icon("home"));

    auto* columns = new QHBoxLayout;
    columns->setSpacing(32);
    columns->addLayout(makeOwnColumn(), 1);
    columns->addLayout(makeDemoColumn(), 2);

    auto* content = new QWidget;
    content->setMaximumWidth(1500);
    auto* page = new QVBoxLayout(content);
    page->setContentsMargins(32, 18, 32, 18);
    page->setSpacing(18);
    page->addLayout(makeMasthead());
    page->addLayout(columns, 1);

    auto* scroller = new QScrollArea;
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setAlignment(Qt::AlignHCenter);
    auto* frame = new QVBoxLayout(this);
    frame->setContentsMargins({});
    frame->addWidget(scroller);

    connect(&session.capture().sources(), &SourceCatalog::changed, this, &StartPage::listAdapters);
    connect(&session.recentFiles(), &RecentFiles::changed, this, &StartPage::listRecentFiles);
    connect(&session.keptCaptures(), &KeptCaptures::changed, this, &StartPage::listRecentFiles);
    listAdapters();
    listRecentFiles();
}

QLayout* StartPage::makeOwnColumn()
{
    auto* column = new QVBoxLayout;
    column->setSpacing(cardGap);
    column->addLayout(makeSectionHeading(Tr::tr("Adapters"), Tr::tr("Import Firmware…"),
                                         [this] { m_commands.chooseFirmware(); }));
    column->addLayout(m_adapters);
    column->addSpacing(18);
    column->addLayout(
        makeSectionHeading(Tr::tr("Recent files"), Tr::tr("Open…"), [this] { m_commands.chooseTrace(); }));
    column->addLayout(m_recentFiles);
    column->addStretch(1);
    return column;
}

QLayout* StartPage::makeDemoColumn()
{
    auto* grid = new QGridLayout;
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    for (int place = 0; const SourceInfo& demo : m_session.capture().sources().demoNetworks()) {
        auto* card = new Card(icon("emulated", Tone::Emulated), demo.title, demo.description);
        connect(card, &Card::clicked, this, [this, demo] { m_commands.start(demo); });
        grid->addWidget(card, place / 2, place % 2);
        ++place;
    }

    auto* column = new QVBoxLayout;
    column->setSpacing(cardGap);
    column->addLayout(makeSectionHeading(Tr::tr("Emulated networks"), Tr::tr("Run a Scenario…"),
                                         [this] { m_commands.chooseScenario(); }));
    column->addLayout(grid);
    column->addStretch(1);
    return column;
}

Card* StartPage::makeAdapterCard(const SourceInfo& adapter)
{
    const bool ready = adapter.state == SourceInfo::State::Ready;
    auto* card = new Card(ready ? icon("adapter", Tone::Good) : signOf(Tone::Warning), adapter.title,
                          (adapter.description + '\n' + adapter.remedy).trimmed());
    // The listing may be a second old, so even an unusable adapter may be tried. The capture names the cause.
    connect(card, &Card::clicked, this, [this, adapter] {
        if (adapter.state == SourceInfo::State::NoFirmware)
            m_commands.chooseFirmware();
        else
            m_commands.configureAndStart(adapter);
    });
    return card;
}

void StartPage::listAdapters()
{
    clearLayout(m_adapters);
    const SourceCatalog& sources = m_session.capture().sources();
    for (const SourceInfo& adapter : sources.adapters())
        m_adapters->addWidget(makeAdapterCard(adapter));
    if (!sources.adapters().empty())
        return;

    QString reason = sources.problem();
    if (!sources.hasLooked())
        reason = Tr::tr("Looking for adapters…");
    else if (reason.isEmpty())
        reason = Tr::tr("No adapter is plugged in. A USB22, a logic analyzer or a Linux ARCNET card appears "
                        "here as soon as it "
                        "is. Until then, try an emulated network.");
    m_adapters->addWidget(makeParagraph(reason, TextStyle::Muted));
}

void StartPage::listRecentFiles()
{
    clearLayout(m_recentFiles);
    const QStringList paths = m_session.recentFiles().paths().mid(0, recentFilesShown);
    for (const QString& path : paths) {
        const QFileInfo file(path);
        auto* card =
            new Card(icon("file", Tone::Accent), file.fileName(), QDir::toNativeSeparators(file.path()));
        card->setOneLine(true);
        card->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        connect(card, &Card::clicked, this, [this, path] { m_session.documents().open(path); });
        m_recentFiles->addWidget(card);
    }
    if (const std::vector<KeptCapture>& kept = m_session.keptCaptures().list(); !kept.empty()) {
        const bool interrupted = std::ranges::any_of(kept, &KeptCapture::interrupted);
        auto* card = new Card(interrupted ? signOf(Tone::Warning) : icon("open", Tone::Accent),
                              Tr::tr("Kept captures"), describeKept(kept));
        connect(card, &Card::clicked, this, [this] { m_commands.showKeptCaptures(); });
        m_recentFiles->addWidget(card);
    } else if (paths.isEmpty()) {
        m_recentFiles->addWidget(makeParagraph(
            Tr::tr("Every capture is kept, and listed here. You can also drop a recording on this window."),
            TextStyle::Muted));
    }
}

} // namespace arcscope::gui
