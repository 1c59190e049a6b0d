// Sends a packet that is typed, once or a number of times.
#pragma once

#include "app/gui/send/bench_page.h"

class QCheckBox;
class QLineEdit;

namespace arcscope::gui {

class PacketForm;

class PacketPage : public BenchPage {
public:
    explicit PacketPage(Session& session);

    void present(const trace::Record& packet);

private:
    Offer offer() const override;
    bench::Plan plan() const override;
    void follow();

    PacketForm* m_form;
    QCheckBox* m_repeat;
    QLineEdit* m_count;
    QLineEdit* m_interval;
};

} // namespace arcscope::gui
