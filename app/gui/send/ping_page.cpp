#include "app/gui/send/ping_page.h"

#include "app/gui/send/fields.h"
#include "app/gui/widgets/text.h"
#include "core/arcnet/packet.h"
#include "core/base/tr.h"

namespace arcscope::gui {

PingPage::PingPage(Session& session)
    : BenchPage(session, "ping", Tr::tr("Ping"))
    , m_node(makeField(Tr::tr("Node"), {}, Tr::tr("Node ID")))
    , m_count(makeField(Tr::tr("Packets"), QString::number(bench::Ping().count)))
    , m_interval(makeField(Tr::tr("Interval"), exactTime(bench::Ping().every)))
    , m_length(makeField(Tr::tr("Bytes"), QString::number(bench::Ping().length)))
{
    setFocusProxy(m_node);
    column().addWidget(
        makeParagraph(Tr::tr("A ping is a diagnostic packet, which the node's chip acknowledges. "
                             "It shows that the node takes packets, and how long that takes."),
                      TextStyle::Muted));
    column().addLayout(labelledRow({m_node, m_count, m_interval, m_length}));
    column().addWidget(controls());
    column().addWidget(summary());
    column().addStretch(1);
    for (const QLineEdit* field : {m_node, m_count, m_interval, m_length})
        connect(field, &QLineEdit::textChanged, this, &PingPage::reconsider);
    reconsider();
}

BenchPage::Offer PingPage::offer() const
{
    if (m_node->text().trimmed().isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("Enter the node's ID."));
    return {bench::describePlan(plan())};
}

bench::Plan PingPage::plan() const
{
    return bench::Ping{parsedField(m_node, bench::parsePingTarget), parsedField(m_count, bench::parseCount),
                       parsedField(m_interval, bench::parseTime), parsedField(m_length, arcnet::parseLength)}
        .plan();
}

} // namespace arcscope::gui
