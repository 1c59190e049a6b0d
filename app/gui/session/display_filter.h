// The filter that the packet list, the statistics and the messages follow. It outlasts the trace,
// unless a link set it: that one names the nodes and times of its own trace.
#pragma once

#include "core/filter/filter.h"
#include "core/trace/node_names.h"

#include <QObject>

namespace arcscope::gui {

class Session;

class DisplayFilter : public QObject {
    Q_OBJECT

public:
    explicit DisplayFilter(Session& session);

    const filter::Filter& current() const { return m_filter; }
    void set(const filter::Filter& filter);

    void setForThisTrace(const filter::Filter& filter);

    // With the names of the trace's nodes. Throws a SyntaxError.
    filter::Filter compile(const QString& text) const;

    // The same filter, limited to the selected period. Throws a SyntaxError.
    filter::Filter withinPeriod(const filter::Filter& filter) const;

Q_SIGNALS:
    void changed(); // other records may match now, which Decode As or a comment can cause too

private:
    void followNames();
    void followDecoding();
    void takeOff(const Error& reason);

    Session& m_session;
    filter::Filter m_filter;
    trace::NodeNames m_compiledWith;
    QString m_linkText; // of the last filter that a link set
};

} // namespace arcscope::gui
