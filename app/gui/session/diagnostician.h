// Keeps a diagnosis of the session's trace up to date, on a pool thread, and holds what the user adds to it:
// names, markers, a baseline and thresholds. Window's thread only; no function waits or throws.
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
    ~Diagnostician() override;

    // Of the records read so far. Never null, and empty while there are none.
    const std::shared_ptr<const analysis::Diagnosis>& diagnosis() const { return m_diagnosis; }
    bool hasRecords() const { return m_rowsRead > 0; }
    bool isUpToDate() const;

    // How far it has got, while there is much left to read.
    std::optional<int> percentRead() const;

    // False while "Healthy" would only mean that little has been looked at, or that nothing can be heard.
    bool hasVerdict() const;

    // A running capture records them. For a file they are remembered, until Save As puts them in the copy.
    void label(const analysis::NodeNames& labels);
    void label(arcnet::NodeId id, const analysis::NodeLabel& label);
    analysis::NodeLabel labelOf(arcnet::NodeId id) const; // with what was typed a moment ago
    void importNames(const QString& path);
    const analysis::NodeNames& unsavedNames() const { return m_unsaved; }

    // Gives the marker's number, by which it can be worded later, or 0 when no capture runs.
    int dropMarker();
    void wordMarker(int number, const QString& text);

    // Both outlast the trace. An empty path takes the baseline away.
    void useBaseline(const QString& path);
    void setThresholds(const analysis::Thresholds& thresholds);
    const analysis::Thresholds& thresholds() const { return m_thresholds; }
    const QString& baselinePath() const { return m_baselinePath; }
    bool isReadingBaseline() const { return !m_baselinePath.isEmpty() && !m_knowledge.baseline; }

    // One round of the active probe, which needs a capture in join mode.
    void probe();
    bool canProbe() const;
    bool isProbing() const { return m_probing; }

Q_SIGNALS:
    void changed();
    void nodeRequested(arcscope::arcnet::NodeId id); // to be shown in the Network view
    void healthRequested();

private:
    class Reader;
    struct Progress;

    void takeOverDocument();
    void readAfresh();
    void catchUp();
    void knowledgeChanged();
    void publish(const Progress& progress);

    Session& m_session;
    analysis::Thresholds m_thresholds;
    analysis::Knowledge m_knowledge;
    analysis::NodeNames m_unsaved;
    analysis::NodeNames m_forNextTrace; // given while none was open
    QString m_baselinePath;
    std::stop_source m_baselineJob;
    int m_markers = 0;
    bool m_probing = false;

    std::shared_ptr<Reader> m_reader; // shared with the job, so that closing a trace need not wait for it
    bool m_busy = false;
    bool m_outdated = false;
    std::uint64_t m_rowsRead = 0;
    std::shared_ptr<const analysis::Diagnosis> m_diagnosis;
    QTimer m_pace;
};

} // namespace arcscope::gui
