// Saves or exports the trace, one file at a time and all or nothing, and tells the user how it ended.
#pragma once

#include "app/gui/jobs/job.h"
#include "app/gui/session/markers.h"
#include "core/output/export.h"

#include <QTimer>

namespace arcscope::gui {

class Session;

class Saver : public QObject {
    Q_OBJECT

public:
    explicit Saver(Session& session);
    ~Saver() override; // lets the file be finished

    void saveAs(const QString& path);

    // Success is told in a notice, unless there is something else to be done then.
    void exportRecords(output::Export request, std::function<void()> afterwards = {});

    // The files that the session reads: the trace, the baseline, the scenario and the profile.
    trace::InputFiles inputs() const;
    trace::InputFiles traceInputs() const; // the same, without the message description

    void cancel() { m_job.requestStop(); }
    std::optional<double> progress() const; // nothing unless it is saving

Q_SIGNALS:
    void changed();

private:
    template <typename Write, typename Written>
    void start(const QString& path, Write write, Written written);
    void reportSaved(const trace::Snapshot& snapshot, const std::vector<AddedMarker>& markers);
    void reportExported(std::uint64_t count, const std::function<void()>& afterwards);

    Session& m_session;
    Job m_job;
    QString m_path;
    bool m_isOfCurrentDocument = false; // the job goes on when its trace is closed
    QTimer m_ticker;
};

} // namespace arcscope::gui
