#include "app/gui/session/session.h"

#include "app/gui/follower/trace_follower.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/active_probe.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/carry_over.h"
#include "app/gui/session/chart_settings.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/kept_captures.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/overview.h"
#include "app/gui/session/period_selection.h"
#include "app/gui/session/recent_files.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/sites.h"
#include "app/gui/settings/user_settings.h"
#include "core/base/tr.h"

namespace arcscope::gui {

namespace {

std::unique_ptr<TraceFollower> makeFollower(const Session& session)
{
    auto made = std::make_unique<TraceFollower>(session.jobs());
    TraceFollower* follower = made.get();
    const DocumentManager* documents = &session.documents();
    const DecodeSettings* decoding = &session.decoding();
    QObject::connect(documents, &DocumentManager::replaced, follower, [=] {
        follower->replace(documents->current() ? std::optional(documents->current()->snapshot())
                                               : std::nullopt);
    });
    for (const auto change : {&DocumentManager::changed, &DocumentManager::commentsChanged})
        QObject::connect(documents, change, follower,
                         [=] { follower->advance(documents->current()->snapshot()); });
    QObject::connect(decoding, &DecodeSettings::decodeAsChanged, follower,
                     [=] { follower->setDecodeAs(decoding->decodeAs()); });
    return made;
}

} // namespace

Session::Session()
    : Session(Backend())
{
}

Session::Session(Backend backend)
    : m_jobs(std::make_unique<JobRunner>())
    , m_notices(std::make_unique<Notices>())
    , m_recentFiles(std::make_unique<RecentFiles>("files/recent", 12))
    , m_charts(std::make_unique<ChartSettings>())
    , m_keptCaptures(std::make_unique<KeptCaptures>(*m_jobs))
    , m_documents(std::make_unique<DocumentManager>(*this))
    , m_sites(std::make_unique<Sites>(*this))
    , m_navigation(std::make_unique<Navigation>(*this))
    , m_decoding(std::make_unique<DecodeSettings>(*this))
    , m_period(std::make_unique<PeriodSelection>(*this))
    , m_follower(makeFollower(*this))
    , m_saver(std::make_unique<Saver>(*this))
    , m_capture(std::make_unique<CaptureController>(*this, std::move(backend)))
    , m_probe(std::make_unique<ActiveProbe>(*this))
    , m_markers(std::make_unique<Markers>(*this))
    , m_labels(std::make_unique<NodeLabels>(*this))
    , m_diagnosisSettings(std::make_unique<DiagnosisSettings>(*this))
    , m_overview(std::make_unique<Overview>(*this))
    , m_wholeTraceDiagnostician(std::make_unique<Diagnostician>(*this))
    , m_diagnostician(std::make_unique<Diagnostician>(*this, m_wholeTraceDiagnostician.get()))
    , m_filter(std::make_unique<DisplayFilter>(*this))
    , m_messages(std::make_unique<MessageFile>(*this))
    , m_carryOver(std::make_unique<CarryOver>(*this))
{
    QObject::connect(m_jobs.get(), &JobRunner::failedUnexpectedly, m_notices.get(), &Notices::report);
    onUnsavedSettings(m_notices.get(), [notices = m_notices.get()](const Error& error) {
        notices->postLater(
            {Tone::Warning,
             Tr::tr("Your settings hold until Arcscope is closed, but are not saved.") + ' ' + error.text()});
    });
}

Session::~Session() = default;

} // namespace arcscope::gui
