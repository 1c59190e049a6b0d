// The register map, drawn as in a datasheet. Space or a double click inverts a bit.
#pragma once

#include <QTableView>

namespace arcscope::gui {

class RegisterModel;

class RegisterGrid : public QTableView {
public:
    explicit RegisterGrid(RegisterModel& model);

    // Enough to show every row.
    int fullHeight() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void spanFields();

    RegisterModel& m_model;
};

} // namespace arcscope::gui
