// Asks a BACnet device for one property, and shows the answer.
#pragma once

#include "core/points/properties.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace arcscope::gui {

class LiveReader;

class ReadDialog : public QDialog {
public:
    // The device and the object fill the form, as far as they are given.
    ReadDialog(LiveReader& reader, const points::Address& device, std::optional<points::ObjectId> object,
               QWidget* parent);

    void accept() override; // reads, and stays open

private:
    LiveReader& m_reader;
    QLineEdit* m_node;
    QLineEdit* m_remote;
    QLineEdit* m_object;
    QLineEdit* m_property;
    QLabel* m_answer;
};

} // namespace arcscope::gui
