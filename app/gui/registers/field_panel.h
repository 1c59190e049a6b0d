// The register that is current in a grid, in words: what each field's value means, a way to choose another,
// and help.
#pragma once

#include "core/chip/register_table.h"

#include <QBoxLayout>
#include <QWidget>

class QLabel;

namespace arcscope::gui {

class RegisterGrid;
class RegisterModel;

class FieldPanel : public QWidget {
public:
    // The direction leads from the fields to the help.
    FieldPanel(RegisterModel& model, RegisterGrid& grid, QBoxLayout::Direction direction);

private:
    struct Row {
        const chip::Field* field = nullptr;
        bool editable = false;

        bool operator==(const Row&) const = default;
    };

    void refresh();
    void rebuild(const chip::Register& reg);
    QWidget* makeEditor(const chip::Register& reg, const Row& row);
    void showValue(const chip::Register& reg, const chip::Field& field, QWidget* editor);
    void explain(const chip::Register& reg, const chip::Field* field);

    RegisterModel& m_model;
    RegisterGrid& m_grid;
    QLabel* m_title;
    QLabel* m_help;
    QGridLayout* m_form;
    QLabel* m_fieldTitle;
    QLabel* m_fieldHelp;
    std::vector<Row> m_rows;
    std::vector<QWidget*> m_editors; // one for each row
};

} // namespace arcscope::gui
