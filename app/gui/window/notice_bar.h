// Shows notices below the tool bar until they are dismissed. Nothing here interrupts a capture with a dialog.
#pragma once

#include "app/gui/session/notices.h"

#include <QWidget>

namespace arcscope::gui {

class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar();

    // A notice that is already showing is not repeated.
    void add(const Notice& notice);
    void clear();

    QStringList texts() const;

private:
    void dismiss(QWidget* row);

    QList<QWidget*> m_rows;
};

} // namespace arcscope::gui
