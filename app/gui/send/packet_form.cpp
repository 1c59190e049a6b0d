#include "app/gui/send/packet_form.h"

#include "app/gui/send/fields.h"
#include "app/gui/send/signal_form.h"
#include "app/gui/theme/theme.h"
#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/arcnet/packet.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "device/bench/plan.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRadioButton>
#include <QStackedWidget>

namespace arcscope::gui {

namespace {

bool needsPadding(std::size_t length)
{
    return length > arcnet::longestShortPacket && length < arcnet::shortestLongPacket;
}

QString describeMessage(const TypedPacket& packet)
{
    const std::optional<arcnet::NodeId> from = packet.message->match.from;
    return dotted(
        {bench::describeData(packet.data),
         from ? Tr::tr("A receiver may expect it from node %1.").arg(from->toString()) : QString()});
}

} // namespace

PacketForm::PacketForm(Kind kind)
    : m_kind(kind)
    , m_destination(makeField(Tr::tr("Destination"), {},
                              kind == Kind::Reply ? Tr::tr("The sender") : Tr::tr("Node ID")))
    , m_broadcast(new QCheckBox(Tr::tr("Broadcast")))
    , m_asHex(new QRadioButton(Tr::tr("Hexadecimal")))
    , m_asText(new QRadioButton(Tr::tr("Text, sent as UTF-8")))
    , m_asSignals(new QRadioButton(Tr::tr("Signals of")))
    , m_message(new ChoiceBox)
    , m_pages(new QStackedWidget)
    , m_signals(new SignalForm)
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
    connect(m_broadcast, &QCheckBox::toggled, this, &PacketForm::read);
    connect(m_asText, &QRadioButton::clicked, this, &PacketForm::read);
    connect(m_asHex, &QRadioButton::clicked, this,
            [this] { m_pages->currentIndex() == 1 ? showAsHex(Bytes(m_lastData)) : read(); });
    connect(m_asSignals, &QRadioButton::clicked, this, &PacketForm::chooseMessage);
    connect(m_message, &QComboBox::activated, this, &PacketForm::chooseMessage);
    connect(m_signals, &SignalForm::changed, this, &PacketForm::read);
    connect(m_data, &QPlainTextEdit::textChanged, this, &PacketForm::read);
    setMessages({});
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
    page->addLayout(labelledRow({m_asHex, m_asText, m_asSignals, m_message}));
    m_message->setAccessibleName(Tr::tr("Message")); // only now, since the button before it is its label
    m_pages->addWidget(m_data);
    m_pages->addWidget(scrolling(m_signals));
    page->addWidget(m_pages, 1);
    page->addLayout(verdict);
}

void PacketForm::setMessages(const messages::Description& description)
{
    m_description = description;
    const QString chosen = m_message->currentText();
    m_message->clear();
    for (const messages::Message& message : description.all())
        m_message->addItem(message.name);
    m_message->setCurrentText(chosen);
    m_message->setMinimumWidth(20 * fontMetrics().horizontalAdvance('0'));
    m_message->setHidden(description.isEmpty());
    m_asSignals->setHidden(description.isEmpty());
    if (!m_asSignals->isChecked())
        read();
    else if (description.named(chosen))
        showSignals(Bytes(m_lastData));
    else
        showAsHex(Bytes(m_lastData));
}

void PacketForm::present(std::optional<arcnet::NodeId> destination, ByteView bytes, const QString& message)
{
    m_broadcast->setChecked(destination && destination->isBroadcast());
    m_destination->setText(destination && !destination->isBroadcast() ? destination->toString() : QString());
    if (const messages::Message* known = m_description.named(message); known && known->canBe(bytes)) {
        m_message->setCurrentText(message);
        return showSignals(bytes);
    }
    showAsHex(bytes);
    m_data->setFocus();
}

void PacketForm::read()
{
    m_destination->setEnabled(!m_broadcast->isChecked());
    m_data->setPlaceholderText(m_asHex->isChecked() ? "cd 82 82 03 01 00 10 08" : QString());
    m_pages->setCurrentIndex(m_asSignals->isChecked() ? 1 : 0);
    std::size_t length = 0;
    m_packet.reset();
    try {
        m_lastData = typedData();
        length = m_lastData.size();
        if (m_asSignals->isChecked() && m_signals->message())
            m_dataOfMessage[m_signals->message()->name] = m_lastData;
        m_packet = typedPacket();
        setMessage(m_verdict,
                   m_packet->message ? describeMessage(*m_packet) : Tr::tr("%Ln byte(s)", nullptr, length));
    } catch (const Error& error) {
        setMessage(m_verdict, error.text());
    }
    m_pad->setHidden(!needsPadding(length));
    Q_EMIT changed();
}

Bytes PacketForm::typedData() const
{
    if (m_asSignals->isChecked() && m_signals->message())
        return m_signals->bytes();
    QString text = m_data->document()->toRawText(); // toPlainText() would change no-break spaces
    text.replace(QChar::ParagraphSeparator, '\n').replace(QChar::LineSeparator, '\n');
    if (m_asText->isChecked())
        return toBytes(viewOf(text.toUtf8()));
    return text.trimmed().isEmpty() ? Bytes() : typed::hexBytes(text);
}

TypedPacket PacketForm::typedPacket() const
{
    TypedPacket packet{.data = typedData(),
                       .message = m_asSignals->isChecked() ? m_signals->message() : nullptr};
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
        throw Error(Error::Kind::Input, Tr::tr("Enter a destination, or choose Broadcast."));
    return packet;
}

void PacketForm::showAsHex(ByteView bytes)
{
    m_asHex->setChecked(true);
    m_data->setPlainText(toHex(bytes, ' '));
}

void PacketForm::showSignals(ByteView bytes)
{
    m_asSignals->setChecked(true);
    m_signals->present(m_description.choose(m_message->currentText()), bytes);
}

void PacketForm::advance(std::uint64_t packets)
{
    if (m_packet && m_packet->message && m_packet->message->counter())
        m_signals->advanceCounters(packets);
}

void PacketForm::chooseMessage()
{
    const bool isFromHex =
        m_pages->currentIndex() == 0 && m_description.choose(m_message->currentText())->canBe(m_lastData);
    showSignals(Bytes(isFromHex ? m_lastData : m_dataOfMessage[m_message->currentText()]));
    if (const std::optional<arcnet::NodeId> to = m_signals->message()->match.to; to && m_kind != Kind::Reply)
        present(to, Bytes(m_lastData), m_message->currentText());
}

void PacketForm::pad()
{
    Bytes bytes = typedData();
    bytes.resize(arcnet::shortestLongPacket);
    showAsHex(bytes);
}

} // namespace arcscope::gui
