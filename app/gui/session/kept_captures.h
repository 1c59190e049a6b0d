// The captures that the window made and still keeps, and what became of each. Nothing removes one but
// remove(). Window's thread only; the looking is done on another.
#pragma once

#include "app/gui/jobs/job_runner.h"

#include <QDateTime>
#include <QVariantMap>

#include <vector>

namespace arcscope::gui {

struct KeptCapture {
    QString path; // of the file or the set
    QStringList files;
    qint64 bytes = 0;
    QDateTime ended;
    bool interrupted = false; // by a crash or a power cut, and not opened since
    QString savedAs;          // a whole copy that still exists
};

class KeptCaptures : public QObject {
    Q_OBJECT

public:
    explicit KeptCaptures(JobRunner& jobs);

    // The newest first, as of the last changed(). Those that are being recorded are left out.
    const std::vector<KeptCapture>& list() const { return m_findings.captures; }
    const QStringList& problems() const { return m_findings.problems; }

    void refresh();
    void noteOpened(const QString& path);
    void noteSaved(const QString& path, const QString& copy);
    void noteOverwritten(const QString& file); // it is no longer the copy of any capture

    // Throws a disk Error.
    void remove(const KeptCapture& capture);

Q_SIGNALS:
    void changed();

private:
    struct Findings {
        std::vector<KeptCapture> captures;
        QStringList problems;
    };

    static Findings look(const QVariantMap& copies);

    JobRunner& m_jobs;
    Findings m_findings;
    Job m_looking;
};

} // namespace arcscope::gui
