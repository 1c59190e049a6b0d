#include "app/gui/send/entry_dialog.h"

#include "app/gui/filtering/filter_edit.h"
#include "app/gui/send/fields.h"
#include "app/gui/send/packet_form.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace arcscope::gui {

namespace {

QLayout* wideRow(QLineEdit* field)
{
    auto* row = new QHBoxLayout;
    row->addWidget(makeLabel(field->accessibleName()));
    row->addWidget(field, 1);
    return row;
}

QString timeOrBlank(Duration time)
{
    return time > 0s ? exactTime(time) : QString();
}

} // namespace

void EntryDialog::present(const Session& session, QWidget* parent, const PlanEntry& entry,
                          const messages::Description& description,
                          const std::function<void(const PlanEntry&)>& accepted)
{
    auto* dialog = new EntryDialog(session, parent, entry, description);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, parent, [dialog, accepted] { accepted(dialog->m_entry); });
    dialog->open();
}

EntryDialog::EntryDialog(const Session& session, QWidget* parent, const PlanEntry& entry,
                         messages::Description description)
    : QDialog(parent)
    , m_entry(entry)
    , m_description(std::move(description))
    , m_name(new QLineEdit)
    , m_form(new PacketForm(std::holds_alternative<bench::ReplyRule>(entry) ? PacketForm::Kind::Reply
                                                                            : PacketForm::Kind::Cyclic))
    , m_count(makeField(Tr::tr("Packets"), {}, Tr::tr("No limit")))
    , m_problem(makeParagraph({}))
    , m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    m_form->setMessages(m_description);
    m_name->setAccessibleName(Tr::tr("Name"));
    m_name->setPlaceholderText(Tr::tr("Optional"));
    m_problem->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_problem->setAlignment(Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->addLayout(wideRow(m_name));
    std::visit(
        [&](const auto& each) {
            m_name->setText(each.name);
            m_periodOf = each.message ? each.message->name : QString();
            m_count->setText(each.count ? QString::number(*each.count) : QString());
            column->addLayout(makeFields(session, each));
            if (!each.data.empty())
                m_form->present(each.to, each.data, each.message ? each.message->name : QString());
        },
        entry);
    column->addWidget(m_problem);
    column->addWidget(m_form, 1);
    column->addWidget(m_buttons);
    resize(76 * fontMetrics().horizontalAdvance('0'), 26 * fontMetrics().lineSpacing());

    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &PacketForm::changed, this, &EntryDialog::suggestPeriod);
    connect(m_form, &PacketForm::changed, this, &EntryDialog::check);
    for (const QLineEdit* field : {m_name, m_trigger, m_delay, m_count})
        connect(field, &QLineEdit::textChanged, this, &EntryDialog::check);
    check();
}

QLayout* EntryDialog::makeFields(const Session& /*session*/, const bench::TimedPacket& packet)
{
    setWindowTitle(Tr::tr("Cyclic Packet"));
    m_trigger =
        makeField(Tr::tr("Interval"), packet.every ? exactTime(*packet.every) : QString(), Tr::tr("Once"));
    m_delay = makeField(Tr::tr("Start after"), timeOrBlank(packet.start), "0s");
    return labelledRow({m_trigger, m_delay, m_count});
}

QLayout* EntryDialog::makeFields(const Session& session, const bench::ReplyRule& rule)
{
    setWindowTitle(Tr::tr("Reply Rule"));
    m_trigger = new FilterEdit(session);
    m_trigger->setAccessibleName(Tr::tr("In reply to"));
    m_trigger->setPlaceholderText("arcnet.src == 5 && arcnet.data[0:2] == 42:01");
    m_trigger->setText(rule.when.text());
    m_delay = makeField(Tr::tr("Delay"), timeOrBlank(rule.after), "0s");
    auto* rows = new QVBoxLayout;
    rows->addLayout(wideRow(m_trigger));
    rows->addLayout(labelledRow({m_delay, m_count}));
    return rows;
}

void EntryDialog::readFields(bench::TimedPacket& packet) const
{
    packet.every = optionalField(m_trigger, bench::parseTime);
    packet.start = optionalField(m_delay, bench::parseTime).value_or(0s);
    if (!packet.every && packet.count > 1U)
        throw Error(Error::Kind::Input, Tr::tr("A packet that is sent more than once needs an interval."));
    if (m_form->packet())
        packet.to = *m_form->packet()->destination;
}

void EntryDialog::readFields(bench::ReplyRule& rule) const
{
    rule.when = parsedField(m_trigger,
                            [this](const QString& text) { return bench::parseFilter(text, m_description); });
    rule.after = optionalField(m_delay, bench::parseTime).value_or(0s);
    if (m_form->packet())
        rule.to = m_form->packet()->destination;
}

// When another message is chosen, unless the user has typed an interval.
void EntryDialog::suggestPeriod()
{
    const auto* packet = std::get_if<bench::TimedPacket>(&m_entry);
    const auto message = m_form->packet() ? m_form->packet()->message : nullptr;
    if (packet && message && message->period && !m_trigger->isModified()
        && std::exchange(m_periodOf, message->name) != message->name)
        m_trigger->setText(exactTime(*message->period));
}

void EntryDialog::check()
{
    QString problem;
    try {
        std::visit(
            [this](auto& each) {
                each.name = m_name->text().simplified();
                each.data = m_form->packet() ? m_form->packet()->data : Bytes();
                each.message = m_form->packet() ? m_form->packet()->message : nullptr;
                each.count = optionalField(m_count, bench::parseCount);
                readFields(each);
            },
            m_entry);
    } catch (const Error& error) {
        problem = error.text();
    }
    setMessage(m_problem, problem);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(problem.isEmpty() && m_form->packet());
}

} // namespace arcscope::gui
