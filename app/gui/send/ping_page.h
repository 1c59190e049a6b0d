// Pings a node, and shows how long its acknowledgements take.
#pragma once

#include "app/gui/send/bench_page.h"

class QLineEdit;

namespace arcscope::gui {

class PingPage : public BenchPage {
public:
    explicit PingPage(Session& session);

private:
    Offer offer() const override;
    bench::Plan plan() const override;

    QLineEdit* m_node;
    QLineEdit* m_count;
    QLineEdit* m_interval;
    QLineEdit* m_length;
};

} // namespace arcscope::gui
