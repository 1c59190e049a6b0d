// A word and an icon in a coloured capsule, for a state that must not be overlooked.
#pragma once

#include "app/gui/theme/theme.h"

#include <QLabel>

namespace arcscope::gui {

class Badge : public QLabel {
public:
    Badge();

    void present(const QString& text, const QString& iconName, Tone tone);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_iconName;
    Tone m_tone = Tone::Plain;
};

} // namespace arcscope::gui
