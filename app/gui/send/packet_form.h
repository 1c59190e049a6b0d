// What is to be sent: where to, which bytes, and how often. It says what is wrong as the user types.
#pragma once

#include "app/gui/send/send_series.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QRadioButton;

namespace arcscope::gui {

class PacketForm : public QWidget {
    Q_OBJECT

public:
    PacketForm();

    // Nothing while a field holds something that cannot be sent.
    const std::optional<SendPlan>& plan() const { return m_plan; }

    void present(arcnet::NodeId destination, ByteView bytes);

Q_SIGNALS:
    void changed();

private:
    void layOut();
    void read();
    Bytes typedData() const;
    SendPlan typedPlan() const;
    void showAsHex(ByteView bytes);
    void pad();

    std::optional<SendPlan> m_plan;
    QLineEdit* m_destination;
    QCheckBox* m_broadcast;
    QRadioButton* m_asHex;
    QRadioButton* m_asText;
    QPlainTextEdit* m_data;
    QCheckBox* m_repeat;
    QLineEdit* m_count;
    QLineEdit* m_interval;
    QLabel* m_verdict;
    QPushButton* m_pad;
};

} // namespace arcscope::gui
