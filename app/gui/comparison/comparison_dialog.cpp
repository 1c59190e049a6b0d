#include "app/gui/comparison/comparison_dialog.h"

#include "app/gui/comparison/comparison_panel.h"
#include "app/gui/diagnosis/diagnosis_view.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/report/report_dialog.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/site/site_folder.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QScreen>
#include <QStackedWidget>

namespace arcscope::gui {

namespace {

void chooseRecording(QComboBox* box, const QString& path)
{
    if (!path.isEmpty() && box->findData(path) < 0)
        box->insertItem(0, printable(QFileInfo(path).fileName()), path);
    box->setCurrentIndex(path.isEmpty() ? -1 : box->findData(path));
}

// One customer's names must not go on another's nodes.
std::optional<site::Site> siteOfBoth(std::optional<site::Site> site, const QStringList& recordings)
{
    for (const QString& recording : recordings) {
        const QString folder = site::siteOfVisit(recording);
        if (folder.isEmpty() || (site && site->folder == folder))
            continue;
        const site::Site owner = site::loadSite(folder);
        if (site) {
            throw Error(Error::Kind::Input,
                        Tr::tr("%1 is a visit of %2, and not of %3.")
                            .arg(QFileInfo(recording).fileName(), owner.title(), site->title()),
                        Tr::tr("If it is the same network, add that file to this site first."));
        }
        site = owner;
    }
    return site;
}

analysis::FileDiagnosis diagnoseVisit(const QString& path, analysis::FileSettings settings,
                                      const std::stop_token& stop)
{
    trace::NodeNames names = site::loadAnnotations(path).names;
    names.merge(settings.knowledge.names);
    settings.knowledge = {names}; // a baseline would call the same nodes missing at both
    return diagnoseFile(path, settings, stop);
}

} // namespace

ComparisonDialog::ComparisonDialog(Session& session, QWidget* parent, const QString& earlier,
                                   const QString& later)
    : QDialog(parent)
    , m_session(session)
    , m_earlier(makeVisitBox(Tr::tr("Earlier visit")))
    , m_later(makeVisitBox(Tr::tr("Later visit")))
    , m_emptiness(new EmptyState)
    , m_panel(new ComparisonPanel(session))
    , m_pages(new QStackedWidget)
    , m_report(makeButton(Tr::tr("&Report…"), [this] {
        (new ReportDialog(m_session, {.comparison = m_comparison}, this))->open();
    }))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Compare Visits"));
    m_pages->addWidget(m_emptiness);
    m_pages->addWidget(m_panel);

    auto* choice = new QHBoxLayout;
    for (QComboBox* box : {m_earlier, m_later}) {
        choice->addWidget(makeLabel(box->accessibleName()));
        choice->addWidget(box, 1);
        choice->addSpacing(box == m_earlier ? 16 : 0);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(makeButton(m_panel->exportAction()), QDialogButtonBox::ActionRole);
    buttons->addButton(m_report, QDialogButtonBox::ActionRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addLayout(choice);
    column->addWidget(m_pages, 1);
    column->addWidget(buttons);
    resize(QSize(1300, 760).boundedTo(screen()->availableSize() - QSize(40, 70)));

    compareChosen();
    const Document* document = session.documents().current();
    m_job = session.jobs().start(
        this,
        [site = session.sites().current()] { return site ? listVisits(*site) : std::vector<site::Visit>(); },
        [this, earlier, shown = later.isEmpty() && document ? document->path() : later](
            const std::vector<site::Visit>& visits) { offer(visits, earlier, shown); });
}

QComboBox* ComparisonDialog::makeVisitBox(const QString& name)
{
    auto* box = new ChoiceBox;
    box->setAccessibleName(name);
    box->setPlaceholderText(Tr::tr("Choose a recording"));
    box->addItem(Tr::tr("Another File…"));
    connect(box, &QComboBox::activated, this, [this, box] {
        if (box->currentData().isNull())
            chooseOtherFile(box);
        compareChosen();
    });
    return box;
}

void ComparisonDialog::offer(const std::vector<site::Visit>& visits, QString earlier, QString later)
{
    for (const site::Visit& visit : visits) {
        const QString text = dotted(
            {visit.start ? dateText(*visit.start) : printable(visit.name),
             printable(m_session.sites().current().value_or(site::Site()).visitNotes.value(visit.name))});
        for (QComboBox* box : {m_earlier, m_later})
            box->insertItem(box->count() - 1, text, visit.path);
    }
    if (later.isEmpty() && !visits.empty())
        later = visits.front().path;
    if (const auto place = std::ranges::find(visits, later, &site::Visit::path);
        earlier.isEmpty() && !visits.empty()) {
        if (place == visits.end())
            earlier = visits.front().path;
        else if (place + 1 != visits.end())
            earlier = (place + 1)->path;
        else if (place != visits.begin()) // it is the first visit
            earlier = std::exchange(later, visits.front().path);
    }
    chooseRecording(m_earlier, earlier);
    chooseRecording(m_later, later);
    compareChosen();
}

void ComparisonDialog::chooseOtherFile(QComboBox* box)
{
    box->setCurrentIndex(-1);
    askToOpen(this, box->accessibleName(), recordingFilters(), [this, box](const QString& path) {
        chooseRecording(box, path);
        compareChosen();
    });
}

void ComparisonDialog::compareChosen()
{
    const QString earlier = m_earlier->currentData().toString();
    const QString later = m_later->currentData().toString();
    m_job.cancel();
    m_report->setEnabled(false);
    m_panel->exportAction()->setEnabled(false);
    m_pages->setCurrentWidget(m_emptiness);
    if (earlier.isEmpty() || later.isEmpty() || earlier == later) {
        return m_emptiness->explain(
            {"statistics", Tr::tr("Choose two recordings"),
             Tr::tr("They should be of the same network, such as before and after a repair.")});
    }
    m_emptiness->explain({"waiting", Tr::tr("Analysing")});
    const auto work = [=, site = m_session.sites().current(),
                       thresholds = m_session.diagnosisSettings().thresholds(),
                       rate = m_session.decoding().givenRate()](const JobContext& job) {
        const std::optional<site::Site> owner = siteOfBoth(site, {earlier, later});
        analysis::FileSettings settings = owner ? owner->settings() : analysis::FileSettings{thresholds};
        settings.rate = rate;
        return std::make_shared<const analysis::Comparison>(
            compare(diagnoseVisit(earlier, settings, job.stopToken()),
                    diagnoseVisit(later, settings, job.stopToken())));
    };
    const auto done = [this](const std::shared_ptr<const analysis::Comparison>& comparison) {
        m_comparison = comparison;
        m_panel->present(*comparison);
        m_pages->setCurrentWidget(m_panel);
        m_report->setEnabled(true);
        m_panel->exportAction()->setEnabled(true);
    };
    m_job = m_session.jobs().start(this, work, done, [this](const Error& error) {
        m_emptiness->explain({"error", Tr::tr("These cannot be compared"), error.text()});
    });
}

} // namespace arcscope::gui
