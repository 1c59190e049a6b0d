#include "app/gui/session/sites.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/site/site_folder.h"
#include "core/site/visits.h"

#include <QFileInfo>

namespace arcscope::gui {

Sites::Sites(Session& session)
    : m_session(session)
    , m_recent("sites/recent", 50)
{
    connect(&session.documents(), &DocumentManager::aboutToOpenFile, this, &Sites::followFile);
    connect(&session.documents(), &DocumentManager::opened, this, &Sites::noteConnection);
}

std::vector<site::Site> Sites::known() const
{
    const QString usual = site::defaultParentFolder();
    QStringList others = platform::namesIn(usual);
    others.sort(Qt::CaseInsensitive);
    QStringList folders = m_recent.paths();
    for (const QString& name : std::as_const(others))
        folders << usual + '/' + name;
    folders.removeDuplicates();

    std::vector<site::Site> sites;
    for (const QString& folder : std::as_const(folders)) {
        try {
            if (site::isSite(folder))
                sites.push_back(site::loadSite(folder));
        } catch (const Error&) { // opening it says what is wrong
            sites.push_back({.folder = folder});
        }
    }
    return sites;
}

bool Sites::canSwitch() const
{
    return !m_session.capture().isRunning();
}

void Sites::open(const QString& folder)
{
    if (!canSwitch())
        return m_session.notices().post(
            {Tone::Accent, Tr::tr("Stop the capture before you open another site.")});
    try {
        site::Site site = site::loadSite(folder);
        const Document* document = m_session.documents().current();
        const QString owner = document ? site::siteOfVisit(document->path()) : QString();
        if (document && (owner.isEmpty() ? m_site && m_site->folder != site.folder : owner != site.folder))
            m_session.documents().close();
        take(std::move(site));
        m_session.notices().withdraw("site");
        offerToAddVisit();
    } catch (const Error& error) {
        m_session.notices().reportOn("site", error);
        Q_EMIT knownChanged();
    }
}

void Sites::close()
{
    if (!canSwitch())
        return;
    if (isShowingVisit())
        m_session.documents().close();
    take({});
}

void Sites::keepOpenForNextFile()
{
    m_isKeptOpen = true;
}

void Sites::take(std::optional<site::Site> site)
{
    const auto folderOf = [](const std::optional<site::Site>& any) { return any ? any->folder : QString(); };
    const bool isOther = folderOf(site) != folderOf(m_site);
    if (isOther)
        Q_EMIT m_session.documents().aboutToReplace(); // what is being typed belongs to the site before
    const std::optional<site::Site> before = std::exchange(m_site, std::move(site));
    const bool differs = before != m_site;
    const auto listing = [](const site::Site& any) { return std::tie(any.name, any.customer, any.address); };
    const bool isListedDifferently = isOther || (m_site && before && listing(*m_site) != listing(*before));
    if (isOther && m_site)
        m_recent.add(m_site->folder);
    if (isOther)
        Q_EMIT replaced();
    if (differs)
        Q_EMIT changed();
    if (isListedDifferently)
        Q_EMIT knownChanged();
}

void Sites::followFile(const QString& path)
{
    const Document* document = m_session.documents().current();
    const QString owner = site::siteOfVisit(path);
    const bool isWanted =
        std::exchange(m_isKeptOpen, false) || (document && !path.isEmpty() && document->path() == path);
    if (m_site && (owner == m_site->folder || isWanted))
        return;
    const std::optional<site::Site> before = m_site;
    try {
        take(owner.isEmpty() ? std::nullopt : std::optional(site::loadSite(owner)));
    } catch (const Error& error) {
        take({});
        m_session.notices().postLater(Notice::of(error));
    }
    if (before && owner.isEmpty()) {
        m_session.notices().postLater(
            {Tone::Accent,
             Tr::tr("This recording is not a visit of %1, so that site was closed.").arg(before->title()),
             Tr::tr("Use the Site for It"), [this, folder = before->folder] { open(folder); }, "site"});
    }
}

void Sites::offerToAddVisit()
{
    const Document* document = m_session.documents().current();
    if (document && !document->path().isEmpty() && !isShowingVisit()) {
        m_session.notices().post(
            {Tone::Accent,
             Tr::tr("The names and settings of %1 now apply to this recording.").arg(m_site->title()),
             Tr::tr("Add It as a Visit"), [this, path = document->path()] { addVisit(path); }, "site"});
    }
}

bool Sites::isShowingVisit() const
{
    const Document* document = m_session.documents().current();
    return m_site && document && site::siteOfVisit(document->path()) == m_site->folder;
}

bool Sites::change(const std::function<void(site::Site&)>& edit)
{
    try {
        m_session.notices().withdraw("site-file");
        if (m_site)
            take(site::changeSite(m_site->folder, edit));
        return m_site.has_value();
    } catch (const Error& error) {
        m_session.notices().reportOn("site-file", error.at(Tr::tr("The change to the site was not saved")));
        return false;
    }
}

void Sites::reload()
{
    try {
        if (m_site)
            take(site::loadSite(m_site->folder));
    } catch (const Error& error) {
        m_session.notices().reportOn("site-file", error);
    }
}

void Sites::addVisit(const QString& recording)
{
    if (!m_site)
        return;
    const auto done = [this, recording, folder = m_site->folder,
                       title = m_site->title()](const QString& copy) {
        const Document* document = m_session.documents().current();
        if (m_site && m_site->folder == folder && document && document->path() == recording && canSwitch()) {
            const trace::NodeNames names = m_session.labels().names();
            change([&](site::Site& site) { site.names.merge(names.notIn(site.names)); });
            m_session.documents().open(copy);
        }
        m_session.notices().post(
            {.tone = Tone::Good,
             .text = Tr::tr("%1 is a visit of %2.").arg(QFileInfo(copy).fileName(), title),
             .topic = "site"});
        Q_EMIT visitsChanged();
    };
    m_session.jobs().start(
        this,
        [site = *m_site, recording](const JobContext& job) {
            return site::addVisit(site, recording, job.stopToken());
        },
        done, m_session.notices().reporter("site"));
}

std::optional<source::SourceOptions> Sites::connection() const
{
    try {
        if (m_site && !m_site->connection.isEmpty())
            return providers::optionsFrom(m_site->connection);
    } catch (const Error& error) {
        m_session.notices().report(error.at(m_site->filePath()));
    }
    return std::nullopt;
}

void Sites::prepareFor(const source::SourceOptions& source)
{
    const bool isReal =
        m_site && !source::SourceOptions{.device = m_site->connection.value("device", "emu")}.isEmulated();
    if (!isReal || !source.isEmulated())
        return;
    m_session.notices().postLater(
        {.text = Tr::tr("An emulated network is not a visit of %1, so that site was closed.")
                     .arg(m_site->title()),
         .topic = "site"});
    take({});
}

void Sites::noteConnection()
{
    if (!m_site || !m_session.capture().isRunning())
        return;
    source::SourceOptions options = m_session.capture().lastSource()->options;
    options.waitForLine = false; // the window always waits
    if (options.isEmulated())
        m_session.notices().post(
            {.text = Tr::tr("This emulated network is recorded as a visit of %1.").arg(m_site->title()),
             .topic = "site"});
    change([&](site::Site& site) { site.connection = providers::settingsOf(options); });
}

} // namespace arcscope::gui
