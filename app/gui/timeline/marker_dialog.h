// Asks for the time and the words of a marker on a finished trace.
#pragma once

#include "app/gui/session/markers.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace arcscope::gui {

class Session;

class MarkerDialog : public QDialog {
    Q_OBJECT

public:
    // A marker with the number 0 is a new one.
    static void present(Session& session, const AddedMarker& marker, QWidget* parent);

    void accept() override;

private:
    MarkerDialog(Session& session, const AddedMarker& marker, QWidget* parent);

    Timestamp typedTime() const; // throws an input Error
    void showTime();

    Session& m_session;
    AddedMarker m_marker;
    QString m_offeredTime;
    QLineEdit* m_time;
    QLabel* m_reading;
    QLineEdit* m_text;
    QPushButton* m_accept = nullptr;
};

} // namespace arcscope::gui
