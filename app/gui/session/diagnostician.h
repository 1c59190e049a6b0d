// Keeps a diagnosis of the trace up to date.
#pragma once

#include "core/analysis/analysis.h"

#include <QObject>
#include <QTimer>

namespace arcscope::gui {

class Session;

class Diagnostician : public QObject {
    Q_OBJECT

public:
    explicit Diagnostician(Session& session);

    // Of the records read so far. Never null, and empty while there are none.
    const std::shared_ptr<const analysis::Diagnosis>& diagnosis() const { return m_diagnosis; }
    bool hasRecords() const { return m_rowsRead > 0; }
    bool isUpToDate() const;

    // How far it has got, while there is much left to read.
    std::optional<int> percentRead() const;

    // False while "Healthy" would only mean that little has been looked at, or that nothing can be heard.
    bool hasVerdict() const;

Q_SIGNALS:
    void changed();

private:
    class Reader;
    struct Progress;

    void takeOverDocument();
    void readAfresh();
    void catchUp();
    void knowledgeChanged();
    void publish(const Progress& progress);

    Session& m_session;
    std::shared_ptr<Reader> m_reader; // shared with the job, so that closing a trace need not wait for it
    bool m_busy = false;
    bool m_outdated = false;
    std::uint64_t m_rowsRead = 0;
    std::shared_ptr<const analysis::Diagnosis> m_diagnosis;
    QTimer m_pace;
};

} // namespace arcscope::gui
