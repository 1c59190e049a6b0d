// The one form for a packet's destination and bytes. It says what is wrong as the user types.
#pragma once

#include "core/arcnet/node_id.h"
#include "core/base/bytes.h"

#include <QWidget>

#include <optional>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;
class QRadioButton;

namespace arcscope::gui {

struct TypedPacket {
    std::optional<arcnet::NodeId> destination; // only a reply may have none, and then goes to the sender
    Bytes data;
};

class PacketForm : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Single, Cyclic, Reply }; // the last two are entries of a plan

    explicit PacketForm(Kind kind = Kind::Single);

    // Nothing while a field holds something that cannot be sent.
    const std::optional<TypedPacket>& packet() const { return m_packet; }

    void present(std::optional<arcnet::NodeId> destination, ByteView bytes);

Q_SIGNALS:
    void changed();

private:
    void layOut();
    void read();
    Bytes typedData() const;
    TypedPacket typedPacket() const;
    void showAsHex(ByteView bytes);
    void pad();

    Kind m_kind;
    std::optional<TypedPacket> m_packet;
    QLineEdit* m_destination;
    QCheckBox* m_broadcast;
    QRadioButton* m_asHex;
    QRadioButton* m_asText;
    QPlainTextEdit* m_data;
    QLabel* m_verdict;
    QPushButton* m_pad;
};

} // namespace arcscope::gui
