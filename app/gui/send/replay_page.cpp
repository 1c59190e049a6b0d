#include "app/gui/send/replay_page.h"

#include "app/gui/jobs/job_runner.h"
#include "app/gui/send/fields.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

namespace arcscope::gui {

ReplayPage::ReplayPage(Session& session)
    : BenchPage(session, "replay", Tr::tr("Replay"))
    , m_sender(new ChoiceBox)
    , m_speed(makeField(Tr::tr("Speed"), "1"))
{
    m_sender->setAccessibleName(Tr::tr("Packets of"));
    m_speed->setToolTip(Tr::tr("2 is twice as fast as recorded"));
    setFocusProxy(m_speed);
    column().addWidget(makeParagraph(
        Tr::tr("Recorded packets go out again with their timing, under the adapter's own node ID. They stay "
               "here when you start a capture, so they can come from a file."),
        TextStyle::Muted));
    column().addLayout(labelledRow({m_sender, m_speed}));
    column().addWidget(controls());
    column().addWidget(summary());
    column().addStretch(1);
    connect(m_sender, &QComboBox::currentIndexChanged, this, &ReplayPage::reconsider);
    connect(m_speed, &QLineEdit::textChanged, this, &ReplayPage::reconsider);
    adopt({});
}

void ReplayPage::take(const std::vector<filter::RowRange>& rows)
{
    filter::Filter shown;
    try {
        shown = session().filter().withinPeriod(session().filter().current());
    } catch (const Error& error) {
        return session().notices().report(error);
    }
    const auto read = [rows, shown, snapshot = session().documents().current()->snapshot(),
                       decodeAs = session().decoding().decodeAs()](const JobContext& job) {
        auto replay = std::make_shared<bench::Replay>();
        filter::Scan scan(shown, decodeAs, job.stopToken());
        for (const filter::RowRange& range : rows) {
            scan.start(snapshot, range);
            while (const trace::Record* record = scan.next())
                replay->add(*record);
        }
        if (scan.missedRows())
            throw Error(Error::Kind::Input, Tr::tr("Some of the selected packets can no longer be read."));
        return replay;
    };
    m_reading.cancel();
    m_reading = session().jobs().start(this, read, std::bind_front(&ReplayPage::adopt, this),
                                       [this](const Error& error) {
                                           session().notices().report(error);
                                           adopt({});
                                       });
    adopt({});
}

void ReplayPage::adopt(std::shared_ptr<const bench::Replay> replay)
{
    m_replay = std::move(replay);
    const arcnet::NodeSet senders = m_replay ? m_replay->senders() : arcnet::NodeSet();
    const QSignalBlocker quiet(m_sender);
    m_sender->clear();
    if (senders.size() > 1)
        m_sender->addItem(Tr::tr("All nodes"));
    for (const arcnet::NodeId id : senders.ids())
        m_sender->addItem(Tr::tr("Node %1").arg(id.toString()), id.value());
    m_sender->setEnabled(!senders.empty());
    reconsider();
}

bench::Replay::Choice ReplayPage::choice() const
{
    const QVariant sender = m_sender->currentData();
    return {sender.isValid() ? std::optional(arcnet::NodeId(std::uint8_t(sender.toInt()))) : std::nullopt,
            parsedField(m_speed, bench::parseSpeed)};
}

BenchPage::Offer ReplayPage::offer() const
{
    if (!m_replay) {
        throw Error(Error::Kind::Input,
                    m_reading.isRunning()
                        ? Tr::tr("Reading the packets…")
                        : Tr::tr("Select rows of the packet list, and choose Packets > Replay Selection."));
    }
    if (m_replay->senders().empty())
        throw Error(Error::Kind::Input, Tr::tr("The selection has no complete packet."));
    return {m_replay->announcement(choice())};
}

bench::Plan ReplayPage::plan() const
{
    return m_replay->plan(choice());
}

} // namespace arcscope::gui
