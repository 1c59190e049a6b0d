// The changes that are staged for the live chip, what they would do, and the buttons that apply and undo.
#pragma once

#include <QWidget>

class QListWidget;
class QPushButton;

namespace arcscope::gui {

class LiveChip;

class StagingBar : public QWidget {
public:
    explicit StagingBar(LiveChip& chip);

private:
    void refresh();

    LiveChip& m_chip;
    QListWidget* m_lines;
    QStringList m_texts;
    QPushButton* m_apply;
    QPushButton* m_discard;
    QPushButton* m_undo;
};

} // namespace arcscope::gui
