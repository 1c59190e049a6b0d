#include "app/gui/send/packet_form.h"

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

template <typename Parse>
auto parsedField(const QLineEdit* field, Parse parse)
{
    try {
        return parse(field->text());
    } catch (const Error& error) {
        throw error.at(field->accessibleName());
    }
}

QLayout* rowOf(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets)
        row->addWidget(widget);
    row->addStretch(1);
    return row;
}

bool needsPadding(std::size_t length)
{
    return length > arcnet::longestShortPacket && length < arcnet::shortestLongPacket;
}

} // namespace

PacketForm::PacketForm()
    : m_destination(new QLineEdit)
    , m_broadcast(new QCheckBox(Tr::tr("Broadcast")))
    , m_asHex(new QRadioButton(Tr::tr("Hexadecimal")))
    , m_asText(new QRadioButton(Tr::tr("Text, sent as UTF-8")))
    , m_data(new QPlainTextEdit)
    , m_repeat(new QCheckBox(Tr::tr("Repeat")))
    , m_count(new QLineEdit("10"))
    , m_interval(new QLineEdit("1 s"))
    , m_verdict(makeParagraph({}))
    , m_pad(makeButton(Tr::tr("Pad with Zeros"), [this] { pad(); }))
{
    m_destination->setAccessibleName(Tr::tr("Destination"));
    m_destination->setPlaceholderText(Tr::tr("Node ID"));
    m_count->setAccessibleName(Tr::tr("Packets"));
    m_interval->setAccessibleName(Tr::tr("Interval"));
    m_data->setAccessibleName(Tr::tr("Data"));
    m_data->setFont(fixedFont());
    m_data->setTabChangesFocus(true);
    m_asHex->setChecked(true);
    setFocusProxy(m_destination);
    layOut();

    for (const QLineEdit* field : {m_destination, m_count, m_interval})
        connect(field, &QLineEdit::textChanged, this, &PacketForm::read);
    for (const QAbstractButton* button :
         std::initializer_list<QAbstractButton*>{m_broadcast, m_asHex, m_repeat})
        connect(button, &QAbstractButton::toggled, this, &PacketForm::read);
    connect(m_data, &QPlainTextEdit::textChanged, this, &PacketForm::read);
    read();
}

void PacketForm::layOut()
{
    for (QLineEdit* field : {m_destination, m_count, m_interval})
        field->setFixedWidth(12 * fontMetrics().horizontalAdvance('0'));
    auto* verdict = new QHBoxLayout;
    verdict->addWidget(m_verdict, 1);
    verdict->addWidget(m_pad, 0, Qt::AlignTop);
    m_verdict->setAlignment(Qt::AlignTop);
    m_verdict->setMinimumHeight(3 * fontMetrics().lineSpacing());

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addLayout(rowOf({makeLabel(m_destination->accessibleName()), m_destination, m_broadcast}));
    page->addLayout(rowOf({m_asHex, m_asText}));
    page->addWidget(m_data, 1);
    page->addLayout(verdict);
    page->addLayout(rowOf({m_repeat, makeLabel(m_count->accessibleName(), TextStyle::Muted), m_count,
                           makeLabel(m_interval->accessibleName(), TextStyle::Muted), m_interval}));
}

void PacketForm::present(arcnet::NodeId destination, ByteView bytes)
{
    m_broadcast->setChecked(destination.isBroadcast());
    m_destination->setText(destination.isBroadcast() ? QString() : destination.toString());
    m_repeat->setChecked(false);
    showAsHex(bytes);
    m_data->setFocus();
}

void PacketForm::read()
{
    m_destination->setEnabled(!m_broadcast->isChecked());
    m_count->setEnabled(m_repeat->isChecked());
    m_interval->setEnabled(m_repeat->isChecked());
    m_data->setPlaceholderText(m_asHex->isChecked() ? "cd 82 82 03 01 00 10 08" : QString());
    std::size_t length = 0;
    m_plan.reset();
    try {
        length = typedData().size();
        m_plan = typedPlan();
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

SendPlan PacketForm::typedPlan() const
{
    SendPlan plan{.data = typedData()};
    if (plan.data.empty())
        throw Error(Error::Kind::Input,
                    Tr::tr("Type the data, or take a captured packet with Edit and Send Again."));
    if (needsPadding(plan.data.size())) {
        throw Error(
            Error::Kind::Input,
            Tr::tr("ARCNET cannot carry %1 bytes: a short packet ends at 253, and a long one begins at 257.")
                .arg(plan.data.size()),
            Tr::tr("The receiver will see any padding as data."));
    }
    arcnet::checkLength(plan.data.size());
    if (!m_broadcast->isChecked()) {
        if (m_destination->text().trimmed().isEmpty())
            throw Error(Error::Kind::Input, Tr::tr("Give a destination, or choose Broadcast."));
        plan.destination = parsedField(m_destination, arcnet::parseDestination);
    }
    if (m_repeat->isChecked()) {
        plan.count =
            parsedField(m_count, [](const QString& text) { return int(typed::integer(text, 1, 1'000'000)); });
        plan.interval = parsedField(m_interval, typed::duration);
        if (plan.interval > 24h)
            throw Error(Error::Kind::Input, Tr::tr("The interval can be a day at most."));
    }
    return plan;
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
