#include "app/gui/bacnet/read_dialog.h"

#include "app/gui/bacnet/live_reader.h"
#include "app/gui/widgets/text.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/decode/bacnet_names.h"
#include "core/decode/bacnet_text.h"

#include <QCompleter>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace arcscope::gui {

namespace {

void completeWith(QLineEdit* edit, const decode::Names& names)
{
    QStringList words;
    for (const decode::Name& name : names.entries)
        words << QString::fromUtf8(name.text);
    auto* completer = new QCompleter(words, edit);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    edit->setCompleter(completer);
}

} // namespace

ReadDialog::ReadDialog(LiveReader& reader, const points::Address& device,
                       std::optional<points::ObjectId> object, QWidget* parent)
    : QDialog(parent)
    , m_reader(reader)
    , m_node(new QLineEdit(device.node.isBroadcast() ? QString() : device.node.toString()))
    , m_remote(new QLineEdit(device.remote ? device.remote->toString() : QString()))
    , m_object(new QLineEdit(object ? decode::bacnet::nameOf(*object) : QString()))
    , m_property(new QLineEdit(object && object->type == points::ObjectType::Device ? "object-name"
                                                                                    : "present-value"))
    , m_answer(makeParagraph(Tr::tr("This sends one read request. Nothing is written.")))
{
    setWindowTitle(Tr::tr("Read a Property"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_remote->setPlaceholderText(Tr::tr("Network and address, as in 100:4; or empty"));
    m_remote->setMinimumWidth(44 * fontMetrics().horizontalAdvance('0'));
    m_object->setPlaceholderText("analog-input 1");
    m_answer->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_answer->setMinimumHeight(3 * fontMetrics().height());
    completeWith(m_object, decode::bacnet::objectTypeNames);
    completeWith(m_property, decode::bacnet::propertyNames);

    auto* form = new QFormLayout(this);
    for (const auto& [edit, label] :
         {std::pair(m_node, Tr::tr("Node")), std::pair(m_remote, Tr::tr("Device behind a router")),
          std::pair(m_object, Tr::tr("Object")), std::pair(m_property, Tr::tr("Property"))}) {
        edit->setAccessibleName(label);
        form->addRow(label, edit);
        connect(edit, &QLineEdit::textEdited, m_answer, &QLabel::clear);
    }
    connect(m_property->completer(), qOverload<const QString&>(&QCompleter::activated), this,
            &QDialog::accept, Qt::QueuedConnection);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* read = buttons->addButton(Tr::tr("Read"), QDialogButtonBox::AcceptRole);
    form->addRow(m_answer);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&reader, &LiveReader::changed, this, [this, read] { read->setEnabled(m_reader.canStart()); });
    connect(&reader, &LiveReader::answered, this, [this](const QString& text) {
        constexpr qsizetype longest = 600; // the packet has all of it
        setMessage(m_answer, cutShort(text, longest));
    });
}

void ReadDialog::accept()
{
    QLineEdit* suspect = nullptr;
    const auto textOf = [&](QLineEdit* edit) { return (suspect = edit)->text().trimmed(); };
    try {
        points::Address device{arcnet::parseNodeId(textOf(m_node))};
        if (!textOf(m_remote).isEmpty())
            device.remote = decode::bacnet::Remote::parse(textOf(m_remote));
        const points::ObjectId object = decode::bacnet::parseObject(textOf(m_object));
        const points::PropertyReference property = decode::bacnet::parseProperty(object, textOf(m_property));
        m_answer->setText(Tr::tr("Waiting for the reply…"));
        m_reader.read(device, property);
    } catch (const Error& error) {
        setMessage(m_answer, error.at(suspect->accessibleName()).text());
        suspect->setFocus();
    }
}

} // namespace arcscope::gui
