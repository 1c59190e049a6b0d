// A field for each signal of a message, and the bytes that they make.
#pragma once

#include "core/messages/description.h"

#include <QWidget>

class QFormLayout;
class QLineEdit;

namespace arcscope::gui {

class SignalForm : public QWidget {
    Q_OBJECT

public:
    SignalForm();

    // The fields start from `packet` if that can be this message. Bytes that no field changes stay as they
    // are.
    void present(std::shared_ptr<const messages::Message> message, ByteView packet);

    const std::shared_ptr<const messages::Message>& message() const { return m_message; }
    void advanceCounters(std::uint64_t packets);
    Bytes bytes() const; // throws an input Error that names the signal

Q_SIGNALS:
    void changed();

private:
    struct Entry {
        const messages::Signal* signal;
        QLineEdit* field;
        QString first; // its text, when it was filled
    };

    QLineEdit* addField(const messages::Signal& signal, const QString& text);

    QFormLayout* m_form;
    std::shared_ptr<const messages::Message> m_message;
    Bytes m_data;
    std::vector<Entry> m_entries;
};

} // namespace arcscope::gui
