#include "app/gui/send/packet_page.h"

#include "app/gui/send/fields.h"
#include "app/gui/send/packet_form.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"

#include <QCheckBox>

namespace arcscope::gui {

PacketPage::PacketPage(Session& session)
    : BenchPage(session, "send", Tr::tr("Send"))
    , m_form(new PacketForm)
    , m_repeat(new QCheckBox(Tr::tr("Repeat")))
    , m_count(makeField(Tr::tr("Packets"), "10"))
    , m_interval(makeField(Tr::tr("Interval"), "1 s"))
{
    setFocusProxy(m_form);
    column().addWidget(m_form, 1);
    column().addWidget(summary());
    column().addLayout(labelledRow({m_repeat, m_count, m_interval}));
    column().addWidget(controls());

    connect(m_form, &PacketForm::changed, this, &PacketPage::follow);
    connect(m_repeat, &QCheckBox::toggled, this, &PacketPage::follow);
    for (const QLineEdit* field : {m_count, m_interval})
        connect(field, &QLineEdit::textChanged, this, &PacketPage::follow);
    connect(&runner(), &PlanRunner::ended, this,
            [this] { m_form->advance(runner().tally().results.total()); });
    const auto offerMessages = [this] { m_form->setMessages(this->session().messages().description()); };
    connect(&session.messages(), &MessageFile::changed, this, offerMessages);
    offerMessages();
}

void PacketPage::present(const trace::Record& packet)
{
    m_repeat->setChecked(false);

    // As signals, a packet with a wrong checksum could not be sent again as it was.
    const messages::Message* message = session().messages().description().find(packet);
    m_form->present(packet.destination(), packet.data(),
                    message && !message->badChecksumIn(packet) ? message->name : QString());
}

void PacketPage::follow()
{
    m_count->setEnabled(m_repeat->isChecked());
    m_interval->setEnabled(m_repeat->isChecked());
    reconsider();
}

BenchPage::Offer PacketPage::offer() const
{
    if (!m_form->packet())
        throw Error(Error::Kind::Input, {});
    return {bench::describePlan(plan()), !m_repeat->isChecked()};
}

bench::Plan PacketPage::plan() const
{
    bench::TimedPacket packet{.to = *m_form->packet()->destination,
                              .data = m_form->packet()->data,
                              .message = m_form->packet()->message};
    if (m_repeat->isChecked()) {
        packet.count = parsedField(m_count, bench::parseCount);
        packet.every = parsedField(m_interval, bench::parseTime);
    }
    return {.traffic = {packet}};
}

} // namespace arcscope::gui
