// Offers each command of the chip by name, with its options, and the software reset.
#pragma once

#include "core/chip/command_table.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace arcscope::gui {

class LiveChip;

class CommandPanel : public QWidget {
public:
    explicit CommandPanel(LiveChip& chip);

private:
    void listCommands();
    void offerOptions();
    QWidget* makeOption(const chip::Field& option);
    void showAssessment();
    const chip::Command* chosen() const; // null for the reset

    LiveChip& m_chip;
    std::vector<const chip::Command*> m_commands;
    std::uint8_t m_value = 0;
    QComboBox* m_names;
    QLabel* m_help;
    QVBoxLayout* m_options;
    QLabel* m_assessment;
    QPushButton* m_give;
};

} // namespace arcscope::gui
