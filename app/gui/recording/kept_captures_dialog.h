// Lists the captures that the window keeps, to be opened or deleted.
#pragma once

#include "app/gui/session/kept_captures.h"

#include <QDialog>

class QLabel;
class QTreeWidget;

namespace arcscope::gui {

class Session;

class KeptCapturesDialog : public QDialog {
    Q_OBJECT

public:
    KeptCapturesDialog(Session& session, QWidget* parent);

private:
    void list();
    void enableButtons();
    std::vector<KeptCapture> chosen() const;
    void openChosen();
    void askToDelete();

    Session& m_session;
    QLabel* m_summary;
    QTreeWidget* m_table;
    QPushButton* m_open = nullptr;
    QPushButton* m_delete = nullptr;
};

// "3 unsaved · 1 interrupted · 1.2 GB on disk"
QString describeKept(const std::vector<KeptCapture>& captures);

} // namespace arcscope::gui
