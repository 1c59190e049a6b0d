#include "app/gui/decoding/decode_as_dialog.h"

#include "app/gui/session/decode_settings.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace arcscope::gui {

using decode::DecodeRule;

void DecodeAsDialog::present(Session& session, const trace::Record* packet, QWidget* parent)
{
    auto* dialog = new DecodeAsDialog(session, packet, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

DecodeAsDialog::DecodeAsDialog(Session& session, const trace::Record* packet, QWidget* parent)
    : QDialog(parent)
    , m_session(session)
    , m_subject(new QComboBox)
    , m_value(new QLineEdit)
    , m_payload(new QComboBox)
    , m_add(new QPushButton(Tr::tr("&Apply")))
    , m_problem(makeParagraph({}))
    , m_rules(new QListWidget)
    , m_remove(new QPushButton(Tr::tr("&Remove")))
{
    setWindowTitle(Tr::tr("Decode As"));
    if (packet && packet->isPacket() && !packet->data().empty())
        m_suggestions = {hexByte(packet->data()[0]), packet->source().toString()};
    m_subject->setAccessibleName(Tr::tr("Which packets"));
    m_subject->addItems({Tr::tr("Packets with system code"), Tr::tr("Packets from or to node")});
    m_value->setAccessibleName(Tr::tr("System code or node ID"));
    m_payload->setAccessibleName(Tr::tr("Protocol"));
    for (const decode::Payload payload : decode::allPayloads)
        m_payload->addItem(titleOf(payload));
    m_rules->setAccessibleName(Tr::tr("Active rules"));
    layOut();

    connect(m_subject, &QComboBox::currentIndexChanged, this, &DecodeAsDialog::suggestValue);
    connect(m_add, &QPushButton::clicked, this, &DecodeAsDialog::addRule);
    connect(m_remove, &QPushButton::clicked, this, &DecodeAsDialog::removeRule);
    connect(&session.decoding(), &DecodeSettings::decodeAsChanged, this, &DecodeAsDialog::listRules);
    suggestValue();
    listRules();
}

void DecodeAsDialog::layOut()
{
    m_value->setFixedWidth(10 * fontMetrics().horizontalAdvance('0'));
    auto* sentence = new QHBoxLayout;
    sentence->addWidget(m_subject);
    sentence->addWidget(m_value);
    sentence->addWidget(makeLabel("→"));
    sentence->addWidget(m_payload, 1);
    sentence->addWidget(m_add);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_remove, QDialogButtonBox::ResetRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 16, 20, 16);
    page->setSpacing(10);
    page->addWidget(
        makeParagraph(Tr::tr("A packet's first byte usually names its protocol. Say here where it "
                             "does not. A node's rule comes before a code's."),
                      TextStyle::Muted));
    page->addLayout(sentence);
    page->addWidget(m_problem);
    page->addWidget(makeLabel(Tr::tr("The rules apply until Arcscope is closed"), TextStyle::Heading));
    page->addWidget(m_rules);
    page->addWidget(buttons);
    m_problem->hide();
    m_add->setDefault(true);
}

void DecodeAsDialog::suggestValue()
{
    m_value->setText(m_suggestions.value(m_subject->currentIndex()));
    m_value->setPlaceholderText(m_subject->currentIndex() == int(DecodeRule::Subject::Code) ? "0x42" : "5");
}

void DecodeAsDialog::addRule()
{
    try {
        const auto subject = DecodeRule::Subject(m_subject->currentIndex());
        decode::DecodeAs rules = m_session.decoding().decodeAs();
        rules.set({subject, DecodeRule::parseValue(subject, m_value->text()),
                   decode::allPayloads.at(std::size_t(m_payload->currentIndex()))});
        m_session.decoding().setDecodeAs(rules);
        m_problem->hide();
    } catch (const Error& error) {
        setMessage(m_problem, error.text());
        m_problem->show();
        m_value->setFocus();
    }
}

void DecodeAsDialog::removeRule()
{
    decode::DecodeAs kept;
    int row = 0;
    for (const DecodeRule& rule : m_session.decoding().decodeAs().rules()) {
        if (row++ != m_rules->currentRow())
            kept.set(rule);
    }
    m_session.decoding().setDecodeAs(kept);
}

void DecodeAsDialog::listRules()
{
    m_rules->clear();
    for (const DecodeRule& rule : m_session.decoding().decodeAs().rules())
        m_rules->addItem(rule.title());
    const bool hasRules = m_rules->count() > 0;
    m_remove->setEnabled(hasRules);
    m_rules->setEnabled(hasRules);
    if (hasRules)
        m_rules->setCurrentRow(0);
    else
        m_rules->addItem(Tr::tr("No rules: every packet is decoded as its first byte says."));
}

} // namespace arcscope::gui
