#include "app/gui/site/site_view.h"

#include "app/gui/comparison/comparison_dialog.h"
#include "app/gui/diagnosis/diagnosis_view.h"
#include "app/gui/diagnosis/fact_list.h"
#include "app/gui/health/thresholds_dialog.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/site/site_commands.h"
#include "app/gui/site/site_nodes.h"
#include "app/gui/site/visit_list.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QDesktopServices>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QSplitter>
#include <QUrl>

namespace arcscope::gui {

SiteView::SiteView(Session& session)
    : m_session(session)
    , m_notes(new QPlainTextEdit)
    , m_settings(new FactList)
{
    setWindowTitle(Tr::tr("Site"));
    auto* lists = new QSplitter(Qt::Vertical);
    lists->setObjectName("site-lists");
    lists->setHandleWidth(1);
    lists->setChildrenCollapsible(false);
    lists->addWidget(new VisitList(session));
    lists->addWidget(new SiteNodes(session));
    lists->setSizes({1000, 1000});

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(makeDetails());
    row->addWidget(makeRule(Qt::Vertical));
    row->addWidget(lists, 1);

    QAction* compare = addAction(Tr::tr("&Compare Visits…"), this,
                                 [this] { (new ComparisonDialog(m_session, window()))->open(); });
    QAction* create = addAction(Tr::tr("&New Site…"), this, [this] { askForNewSite(m_session, window()); });
    QAction* open = addAction(Tr::tr("Open a S&ite…"), this, [this] { askToOpenSite(m_session, window()); });
    addToMenu(MenuPlace::NetworkEnd, {compare});
    addToMenu(MenuPlace::FileSites, {create, open});
    connect(&session.capture(), &CaptureController::changed, this, [=, this] {
        for (QAction* action : {create, open})
            action->setEnabled(m_session.sites().canSwitch());
    });

    connect(&session.sites(), &Sites::changed, this, &SiteView::refresh);
    connect(&session.documents(), &DocumentManager::aboutToReplace, this, &SiteView::keepTyping);
    connect(&session.navigation(), &Navigation::siteRequested, this, &View::wantsFront);
}

QWidget* SiteView::makeDetails()
{
    auto* form = new QFormLayout;
    addField(*form, Tr::tr("Site"), &site::Site::name);
    addField(*form, Tr::tr("Customer"), &site::Site::customer);
    addField(*form, Tr::tr("Address", "of a building"), &site::Site::address);
    m_notes->setAccessibleName(Tr::tr("Notes on the site"));
    m_notes->setPlaceholderText(
        Tr::tr("Notes for you and your colleagues, such as who has the keys. They stay out of reports."));
    m_notes->setTabChangesFocus(true);
    m_notes->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_notes->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    m_notes->installEventFilter(this);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeButton(Tr::tr("Thresholds…"), [this] {
        (new ThresholdsDialog(m_session.diagnosisSettings(), this))->open();
    }));
    m_showFolder = makeButton(Tr::tr("Show the Folder"), [this] {
        if (const std::optional<site::Site>& site = m_session.sites().current())
            QDesktopServices::openUrl(QUrl::fromLocalFile(site->folder));
    });
    buttons->addWidget(m_showFolder);

    auto* details = new QWidget;
    details->setAccessibleName(Tr::tr("About the site"));
    auto* column = new QVBoxLayout(details);
    column->setContentsMargins(14, 10, 14, 10);
    column->setSpacing(8);
    column->addLayout(form);
    column->addWidget(m_notes, 1);
    QScrollArea* settings = makeScrolled(m_settings); // long values wrap
    settings->setBackgroundRole(QPalette::Window);
    m_settings->setBackgroundRole(QPalette::Window);
    settings->setFixedHeight(8 * fontMetrics().lineSpacing());
    settings->setFocusPolicy(Qt::NoFocus);
    column->addWidget(settings);
    column->addLayout(buttons);
    details->setFixedWidth(24 * fontMetrics().height());
    return details;
}

void SiteView::addField(QFormLayout& form, const QString& label, QString site::Site::*member)
{
    auto* field = new QLineEdit;
    field->setAccessibleName(label);
    field->setMaxLength(200);
    connect(field, &QLineEdit::editingFinished, this, &SiteView::keepTyping);
    m_fields.emplace_back(field, member);
    form.addRow(label, field);
}

bool SiteView::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide)
        keepTyping();
    return View::eventFilter(watched, event);
}

void SiteView::showEvent(QShowEvent* /*event*/)
{
    m_session.sites().reload();
    refresh();
}

void SiteView::keepTyping()
{
    std::vector<std::pair<QString site::Site::*, QString>> typed;
    for (const auto& [field, member] : m_fields) {
        if (field->isModified())
            typed.emplace_back(member, field->text());
    }
    if (m_notes->document()->isModified())
        typed.emplace_back(&site::Site::notes, m_notes->toPlainText());
    const auto edit = [&](site::Site& site) {
        for (const auto& [member, text] : typed)
            site.*member = text;
    };
    if (typed.empty() || !m_session.sites().change(edit)) // what could not be saved stays in its field
        return;
    for (const auto& [field, member] : m_fields)
        field->setModified(false);
    m_notes->document()->setModified(false);
}

void SiteView::refresh()
{
    const site::Site site = m_session.sites().current().value_or(site::Site());
    const bool isOther = std::exchange(m_folder, site.folder) != site.folder;
    for (const auto& [field, member] : m_fields) {
        if (isOther || (!field->isModified() && field->text() != site.*member)) {
            field->setText(site.*member);
            field->setCursorPosition(0);
        }
    }
    if (isOther || (!m_notes->document()->isModified() && m_notes->toPlainText() != site.notes))
        m_notes->setPlainText(site.notes);
    m_settings->present(site.summary());
    m_showFolder->setToolTip(plainToolTip(QDir::toNativeSeparators(site.folder)));
}

} // namespace arcscope::gui
