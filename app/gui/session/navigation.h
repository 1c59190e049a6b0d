// The links between views. One view asks here and another answers, so that neither knows the other.
#pragma once

#include "core/arcnet/node_id.h"
#include "core/filter/scan.h"
#include "core/trace/record.h"

#include <QObject>

#include <optional>

namespace arcscope::gui {

class Session;

class Navigation : public QObject {
    Q_OBJECT

public:
    explicit Navigation(Session& session);

    void showRecord(trace::RecordNumber number) { Q_EMIT recordRequested(number); }
    void showNode(arcnet::NodeId id) { showNodes({id}); }
    void showNodes(const arcnet::NodeSet& nodes) { Q_EMIT nodesRequested(nodes); }
    void showOnLine(Timestamp time) { Q_EMIT lineRequested(time); }
    void showHealth() { Q_EMIT healthRequested(); }
    void showSite() { Q_EMIT siteRequested(); }
    void askToConnect() { Q_EMIT connectionRequested(); }
    void showProfile(const QString& path) { Q_EMIT profileRequested(path); }
    void offerForSending(const trace::Record& packet) { Q_EMIT sendingOffered(packet); }
    void offerForReplay(const std::vector<filter::RowRange>& rows) { Q_EMIT replayOffered(rows); }

    // Leads to the packet list with this filter applied. A text that is no filter gives a notice instead.
    void showFiltered(const QString& filter);

    // The time of the selected record, which the views with a time axis mark.
    void setFocusTime(std::optional<Timestamp> time);
    std::optional<Timestamp> focusTime() const { return m_focusTime; }

Q_SIGNALS:
    void recordRequested(arcscope::trace::RecordNumber number);
    void nodesRequested(const arcscope::arcnet::NodeSet& nodes);
    void lineRequested(arcscope::Timestamp time);
    void healthRequested();
    void siteRequested();
    void connectionRequested();
    void profileRequested(const QString& path);
    void sendingOffered(const arcscope::trace::Record& packet);
    void replayOffered(const std::vector<arcscope::filter::RowRange>& rows);
    void packetsRequested();
    void focusTimeChanged();

private:
    Session& m_session;
    std::optional<Timestamp> m_focusTime;
};

} // namespace arcscope::gui
