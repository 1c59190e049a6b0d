// The one form for a packet's destination and bytes, or its signals. It says what is wrong as the user types.
#pragma once

#include "core/messages/description.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QRadioButton;
class QStackedWidget;

namespace arcscope::gui {

class SignalForm;

struct TypedPacket {
    std::optional<arcnet::NodeId> destination; // only a reply may have none, and then goes to the sender
    Bytes data;
    std::shared_ptr<const messages::Message> message; // if it was entered as signals
};

class PacketForm : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Single, Cyclic, Reply }; // the last two are entries of a plan

    explicit PacketForm(Kind kind = Kind::Single);

    // Nothing while a field holds something that cannot be sent.
    const std::optional<TypedPacket>& packet() const { return m_packet; }

    void setMessages(const messages::Description& description); // that it offers

    // With the name of one of those messages, it shows the signals in the bytes.
    void present(std::optional<arcnet::NodeId> destination, ByteView bytes, const QString& message = {});

    void advance(std::uint64_t packets); // so many have been sent, so the counter shows the next

Q_SIGNALS:
    void changed();

private:
    void layOut();
    void read();
    Bytes typedData() const;
    TypedPacket typedPacket() const;
    void showAsHex(ByteView bytes);
    void showSignals(ByteView bytes);
    void chooseMessage();
    void pad();

    Kind m_kind;
    std::optional<TypedPacket> m_packet;
    QLineEdit* m_destination;
    QCheckBox* m_broadcast;
    QRadioButton* m_asHex;
    QRadioButton* m_asText;
    QRadioButton* m_asSignals;
    QComboBox* m_message;
    QStackedWidget* m_pages;
    std::map<QString, Bytes> m_dataOfMessage; // as it was last entered
    SignalForm* m_signals;
    messages::Description m_description;
    Bytes m_lastData; // that was valid, so that it stays when the way of entering it changes
    QPlainTextEdit* m_data;
    QLabel* m_verdict;
    QPushButton* m_pad;
};

} // namespace arcscope::gui
