// The chip's RAM as it was when last asked for: each page as a packet, and its bytes.
#pragma once

#include "core/base/bytes.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QProgressBar;
class QPushButton;

namespace arcscope::gui {

class HexView;
class LiveChip;

class RamPanel : public QWidget {
public:
    explicit RamPanel(LiveChip& chip);

private:
    void readOrCancel();
    void showAvailability();
    void listPages(const Bytes& ram);
    void showPage(int page);

    LiveChip& m_chip;
    Bytes m_ram;
    QPushButton* m_read;
    QProgressBar* m_progress;
    QLabel* m_note;
    QListWidget* m_pages;
    HexView* m_bytes;
};

} // namespace arcscope::gui
