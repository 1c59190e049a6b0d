// Owns everything that the views share, as parts with one job each. A view takes this and nothing else of the
// window. All parts belong to the window's thread, and their functions neither wait nor throw unless they say
// so.
#pragma once

#include <memory>

namespace arcscope::gui {

class ActiveProbe;
class CaptureController;
class CarryOver;
class ChartSettings;
class DecodeSettings;
class DiagnosisSettings;
class Diagnostician;
class DisplayFilter;
class DocumentManager;
class JobRunner;
class KeptCaptures;
class Markers;
class MessageFile;
class Navigation;
class NodeLabels;
class Notices;
class Overview;
class PeriodSelection;
class RecentFiles;
class Saver;
class Sites;
class TraceFollower;
struct Backend;

class Session {
public:
    Session();
    explicit Session(Backend backend);
    ~Session(); // stops a capture, and waits for the adapter to leave the ring

    JobRunner& jobs() const { return *m_jobs; }
    Notices& notices() const { return *m_notices; }
    RecentFiles& recentFiles() const { return *m_recentFiles; }
    ChartSettings& charts() const { return *m_charts; }
    KeptCaptures& keptCaptures() const { return *m_keptCaptures; }
    DocumentManager& documents() const { return *m_documents; }
    Sites& sites() const { return *m_sites; }
    Navigation& navigation() const { return *m_navigation; }
    DecodeSettings& decoding() const { return *m_decoding; }
    PeriodSelection& period() const { return *m_period; }
    TraceFollower& follower() const { return *m_follower; }
    Saver& saver() const { return *m_saver; }
    CaptureController& capture() const { return *m_capture; }
    ActiveProbe& probe() const { return *m_probe; }
    Markers& markers() const { return *m_markers; }
    NodeLabels& labels() const { return *m_labels; }
    DiagnosisSettings& diagnosisSettings() const { return *m_diagnosisSettings; }
    Overview& overview() const { return *m_overview; }
    Diagnostician& wholeTraceDiagnostician() const { return *m_wholeTraceDiagnostician; }
    Diagnostician& diagnostician() const { return *m_diagnostician; } // of the selected period
    DisplayFilter& filter() const { return *m_filter; }
    MessageFile& messages() const { return *m_messages; }

private:
    // A part's constructor may use the parts above it, and they hear each signal in this order.
    std::unique_ptr<JobRunner> m_jobs;
    std::unique_ptr<Notices> m_notices;
    std::unique_ptr<RecentFiles> m_recentFiles;
    std::unique_ptr<ChartSettings> m_charts;
    std::unique_ptr<KeptCaptures> m_keptCaptures;
    std::unique_ptr<DocumentManager> m_documents;
    std::unique_ptr<Sites> m_sites;
    std::unique_ptr<Navigation> m_navigation;
    std::unique_ptr<DecodeSettings> m_decoding;
    std::unique_ptr<PeriodSelection> m_period;
    std::unique_ptr<TraceFollower> m_follower;
    std::unique_ptr<Saver> m_saver;
    std::unique_ptr<CaptureController> m_capture;
    std::unique_ptr<ActiveProbe> m_probe;
    std::unique_ptr<Markers> m_markers;
    std::unique_ptr<NodeLabels> m_labels;
    std::unique_ptr<DiagnosisSettings> m_diagnosisSettings;
    std::unique_ptr<Overview> m_overview;
    std::unique_ptr<Diagnostician> m_wholeTraceDiagnostician;
    std::unique_ptr<Diagnostician> m_diagnostician;
    std::unique_ptr<DisplayFilter> m_filter;
    std::unique_ptr<MessageFile> m_messages;
    std::unique_ptr<CarryOver> m_carryOver;
};

} // namespace arcscope::gui
