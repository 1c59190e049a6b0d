// One line of news beside a field, with the sign of its tone. What does not fit is in the tool tip.
#pragma once

#include "app/gui/theme/theme.h"

#include <QLabel>

namespace arcscope::gui {

class Remark : public QLabel {
public:
    Remark();

    void say(const QString& words, Tone tone = Tone::Muted);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Muted;
};

} // namespace arcscope::gui
