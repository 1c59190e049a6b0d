// Sends packets that were selected in the packet list, with their timing. It keeps them when another trace
// is opened, so that those of a file can be sent during a capture.
#pragma once

#include "app/gui/jobs/job.h"
#include "app/gui/send/bench_page.h"
#include "core/filter/scan.h"
#include "device/bench/replay.h"

class QComboBox;
class QLineEdit;

namespace arcscope::gui {

class ReplayPage : public BenchPage {
public:
    explicit ReplayPage(Session& session);

    // Of the trace on show, as far as the filter and the period let them through.
    void take(const std::vector<filter::RowRange>& rows);

private:
    Offer offer() const override;
    bench::Plan plan() const override;
    bench::Replay::Choice choice() const;
    void adopt(std::shared_ptr<const bench::Replay> replay);

    std::shared_ptr<const bench::Replay> m_replay;
    Job m_reading;
    QComboBox* m_sender;
    QLineEdit* m_speed;
};

} // namespace arcscope::gui
