// A combo box that stays narrow, and shortens a long entry in the middle. It ignores the wheel unless it has
// the focus, so that scrolling a form changes nothing in it.
#pragma once

#include <QComboBox>

namespace arcscope::gui {

class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(int characters = 12);

    virtual QString shownText() const { return currentText(); }
    void showPopup() override; // as wide as its entries

protected:
    void wheelEvent(QWheelEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace arcscope::gui
