#include "app/gui/send/packet_form.h"

#include "app/gui/send/fields.h"
#include "app/gui/theme/theme.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/arcnet/packet.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRadioButton>

namespace arcscope::gui {

namespace {

bool needsPadding(std::size_t length)
{
    return length > arcnet::longestShortPacket && length < arcnet::shortestLongPacket;
}

} // namespace

PacketForm::PacketForm(Kind kind)
    : m_kind(kind)
    , m_destination(makeField(Tr::tr("Destination"), {},
                              kind == Kind::Reply ? Tr::tr("The sender") : Tr::tr("Node ID")))
    , m_broadcast(new QCheckBox(Tr::tr("Broadcast")))
    , m_asHex(new QRadioButton(Tr::tr("Hexadecimal")))
    , m_asText(new QRadioButton(Tr::tr("Text, sent as UTF-8")))
    , m_data(new QPlainTextEdit)
    , m_verdict(makeParagraph({}))
    , m_pad(makeButton(Tr::tr("Pad with Zeros"), [this] { pad(); }))
{
    m_data->setAccessibleName(Tr::tr("Data"));
    m_data->setFont(fixedFont());
    m_data->setTabChangesFocus(true);
    m_asHex->setChecked(true);
    setFocusProxy(m_destination);
    layOut();

    connect(m_destination, &QLineEdit::textChanged, this, &PacketForm::read);
    for (const QAbstractButton* button : std::initializer_list<QAbstractButton*>{m_broadcast, m_asHex})
        connect(button, &QAbstractButton::toggled, this, &PacketForm::read);
    connect(m_data, &QPlainTextEdit::textChanged, this, &PacketForm::read);
    read();
}

void PacketForm::layOut()
{
    auto* verdict = new QHBoxLayout;
    verdict->addWidget(m_verdict, 1);
    verdict->addWidget(m_pad, 0, Qt::AlignTop);
    m_verdict->setAlignment(Qt::AlignTop);
    m_verdict->setMinimumHeight(3 * fontMetrics().lineSpacing());

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addLayout(labelledRow({m_destination, m_broadcast}));
    page->addLayout(labelledRow({m_asHex, m_asText}));
    page->addWidget(m_data, 1);
    page->addLayout(verdict);
}

void PacketForm::present(std::optional<arcnet::NodeId> destination, ByteView bytes)
{
    m_broadcast->setChecked(destination && destination->isBroadcast());
    m_destination->setText(destination && !destination->isBroadcast() ? destination->toString() : QString());
    showAsHex(bytes);
    m_data->setFocus();
}

void PacketForm::read()
{
    m_destination->setEnabled(!m_broadcast->isChecked());
    m_data->setPlaceholderText(m_asHex->isChecked() ? "cd 82 82 03 01 00 10 08" : QString());
    std::size_t length = 0;
    m_packet.reset();
    try {
        length = typedData().size();
        m_packet = typedPacket();
        setMessage(m_verdict, Tr::tr("%Ln byte(s)", nullptr, length));
    } catch (const Error& error) {
        setMessage(m_verdict, error.text());
    }
    m_pad->setHidden(!needsPadding(length));
    Q_EMIT changed();
}

Bytes PacketForm::typedData() const
{
    QString text = m_data->document()->toRawText(); // toPlainText() would change no-break spaces
    text.replace(QChar::ParagraphSeparator, '\n').replace(QChar::LineSeparator, '\n');
    if (m_asText->isChecked())
        return toBytes(viewOf(text.toUtf8()));
    return text.trimmed().isEmpty() ? Bytes() : typed::hexBytes(text);
}

TypedPacket PacketForm::typedPacket() const
{
    TypedPacket packet{.data = typedData()};
    if (packet.data.empty())
        throw Error(Error::Kind::Input,
                    m_kind == Kind::Single
                        ? Tr::tr("Type the data, or take a captured packet with Edit and Send Again.")
                        : Tr::tr("Type the data."));
    if (needsPadding(packet.data.size())) {
        throw Error(
            Error::Kind::Input,
            Tr::tr("ARCNET cannot carry %1 bytes: a short packet ends at 253, and a long one begins at 257.")
                .arg(packet.data.size()),
            Tr::tr("The receiver will see any padding as data."));
    }
    arcnet::checkLength(packet.data.size());
    packet.destination = m_broadcast->isChecked() ? arcnet::NodeId::broadcast()
                                                  : optionalField(m_destination, arcnet::parseDestination);
    if (!packet.destination && m_kind != Kind::Reply)
        throw Error(Error::Kind::Input, Tr::tr("Give a destination, or choose Broadcast."));
    return packet;
}

void PacketForm::showAsHex(ByteView bytes)
{
    m_asHex->setChecked(true);
    m_data->setPlainText(toHex(bytes, ' '));
}

void PacketForm::pad()
{
    Bytes bytes = typedData();
    bytes.resize(arcnet::shortestLongPacket);
    showAsHex(bytes);
}

} // namespace arcscope::gui
