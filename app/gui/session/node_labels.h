// The names, segments, locations and notes of the trace's nodes. Those that the user gives go to the open
// site, or else stay with the trace. A running capture also records them, and Save As puts them in the copy.
#pragma once

#include "core/trace/node_names.h"

#include <QObject>
#include <functional>

namespace arcscope::gui {

class Session;

class NodeLabels : public QObject {
    Q_OBJECT

public:
    explicit NodeLabels(Session& session);

    void set(const trace::NodeNames& labels);
    void set(arcnet::NodeId id, const trace::NodeLabel& label);

    // A file that is not Unicode goes to `askEncoding`, if there is one.
    void importFile(const QString& path, const std::function<void(const QByteArray&)>& askEncoding = {});
    void takeImported(const trace::NodeNames& labels); // sets them, and says how many they are

    // As of the latest diagnosis, which joins the trace's own names with those that the user gave.
    const trace::NodeNames& names() const { return m_names; }
    void takeFromDiagnosis(const trace::NodeNames& names);

    trace::NodeLabel labelOf(arcnet::NodeId id) const; // with what was typed a moment ago
    const trace::NodeNames& given() const { return m_given; }
    trace::NodeNames unsaved() const; // given, and not known to be in the trace's file

Q_SIGNALS:
    void namesChanged();
    void givenChanged();

private:
    void takeOverDocument();
    void gather();
    void record(const trace::NodeNames& labels);

    Session& m_session;
    trace::NodeNames m_names;
    trace::NodeNames m_given;
    trace::NodeNames m_recorded;     // by the capture on show
    trace::NodeNames m_forNextTrace; // given while none was open
};

} // namespace arcscope::gui
