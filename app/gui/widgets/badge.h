// A word and an icon in a coloured capsule, for a state that must not be overlooked.
#pragma once

#include "app/gui/theme/theme.h"

#include <QLabel>

namespace arcscope::gui {

class Badge : public QLabel {
public:
    Badge();

    void present(const QString& text, const QString& iconName, Tone tone);

    // Only the icon, where there is no room for the word.
    void setCompact(bool isCompact);
    int widthOfText() const { return QLabel::sizeHint().width() - compactWidth(); }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int compactWidth() const { return fontMetrics().height() + 18; }

    bool m_isCompact = false;
    QString m_iconName;
    Tone m_tone = Tone::Plain;
};

} // namespace arcscope::gui
