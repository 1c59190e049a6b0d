// Shows one notice at a time in a line beside the menus, whose size never changes. A list that lies over the
// window has them all in full. Nothing here interrupts a capture with a dialog.
#pragma once

#include "app/gui/window/notice_queue.h"

#include <QTimer>
#include <QWidget>

class QBoxLayout;
class QScrollArea;

namespace arcscope::gui {

class NoticeBar : public QWidget {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* ground); // the list opens at the top right of this widget

    void add(const Notice& notice);
    void withdraw(const QString& topic);
    void clear();
    void age(Duration elapsed); // not while the notices are being read

    QStringList texts() const; // the one in the line first

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    enum class Listed { None, First, All };

    void refresh();
    void fillLine(const std::vector<Notice>& notices);
    void fillList(const std::vector<Notice>& notices);
    void placeList();
    QWidget* makeListButton(const std::vector<Notice>& notices);
    void addButtons(QBoxLayout* row, const Notice& notice, QWidget* beforeClose = nullptr);
    bool fitsLine(const Notice& notice) const;
    void dismiss(const QString& text);

    NoticeQueue m_queue;
    QScrollArea* m_list;
    Listed m_listed = Listed::None;
    QTimer m_clock;
};

} // namespace arcscope::gui
