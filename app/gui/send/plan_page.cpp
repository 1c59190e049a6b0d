#include "app/gui/send/plan_page.h"

#include "app/gui/send/fields.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/settings/user_settings.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/messages/description_file.h"
#include "core/trace/atomic_file.h"
#include "device/bench/plan_file.h"

#include <QDir>
#include <QHeaderView>
#include <QTreeWidget>

namespace arcscope::gui {

namespace {

constexpr auto planSetting = "send/plan";
constexpr auto planMessagesSetting = "send/messages";

QStringList planFilters()
{
    return {Tr::tr("Plans (*.toml)")};
}

QString destinationCell(std::optional<arcnet::NodeId> to)
{
    if (!to)
        return Tr::tr("Sender");
    return to->isBroadcast() ? Tr::tr("All") : to->toString();
}

template <typename Entry>
QTreeWidgetItem* makeEntryItem(const Entry& entry)
{
    auto* item = new QTreeWidgetItem(
        {printable(entry.name), destinationCell(entry.to), bench::describeTiming(entry),
         entry.message ? bench::describeContent(entry.data, entry.message.get()) : toHex(entry.data, ' ')});
    item->setCheckState(0, entry.enabled ? Qt::Checked : Qt::Unchecked);
    if (!entry.message)
        item->setFont(3, fixedFont());
    for (const int column : {0, 2, 3})
        item->setToolTip(column, plainToolTip(item->text(column)));
    return item;
}

} // namespace

PlanPage::PlanPage(Session& session)
    : BenchPage(session, "start plan", Tr::tr("Start Sending"))
    , m_list(new QTreeWidget)
    , m_id(makeField(Tr::tr("Stands in for node"), {}, Tr::tr("Any")))
    , m_open(makeButton(Tr::tr("Open Plan…"), [this] { askToOpenPlan(); }))
    , m_save(makeButton(Tr::tr("Save Plan…"), [this] { askToSavePlan(); }))
{
    m_list->setAccessibleName(Tr::tr("Cyclic packets and reply rules"));
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setHeaderLabels({Tr::tr("Name"), Tr::tr("To"), Tr::tr("When"), Tr::tr("Data")});
    int place = 0;
    for (const int digits : {16, 8, 36})
        m_list->setColumnWidth(place++, digits * fontMetrics().horizontalAdvance('0'));
    setFocusProxy(m_list);

    QLayout* top = labelledRow({m_id});
    top->addWidget(m_open);
    top->addWidget(m_save);
    column().addLayout(top);
    column().addLayout(makeButtons());
    column().addWidget(m_list, 1);
    column().addWidget(summary());
    column().addWidget(controls());

    restore();
    followMessages();
    connect(&session.messages(), &MessageFile::changed, this, &PlanPage::followMessages);
    connect(m_id, &QLineEdit::textEdited, this, &PlanPage::keep);
    connect(m_list, &QTreeWidget::itemChanged, this, &PlanPage::takeTick);
    connect(m_list, &QTreeWidget::itemActivated, m_edit, &QPushButton::click);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &PlanPage::enableButtons);
    connect(&runner(), &PlanRunner::changed, this, &PlanPage::enableButtons);
    connect(&session.capture(), &CaptureController::changed, this, [this] {
        const std::optional<source::Status>& status = this->session().capture().status();
        if (std::exchange(m_adapterId, status ? status->id : std::nullopt) != m_adapterId)
            reconsider();
    });
}

QLayout* PlanPage::makeButtons()
{
    m_addPacket = makeButton(Tr::tr("Add Packet…"), [this] { edit({}, bench::TimedPacket{.every = 1s}); });
    m_addRule = makeButton(Tr::tr("Add Reply…"), [this] { edit({}, bench::ReplyRule()); });
    m_edit =
        makeButton(Tr::tr("Edit…"), [this] { edit(currentRow(), PlanEntry(m_entries.at(currentRow()))); });
    m_remove = makeButton(Tr::tr("Remove"), [this] { removeCurrent(); });
    m_up = makeButton(Tr::tr("Move Up"), [this] { moveCurrentUp(); });
    m_up->setToolTip(Tr::tr("The first rule that matches a packet answers it"));
    return labelledRow({m_addPacket, m_addRule, m_edit, m_remove, m_up});
}

BenchPage::Offer PlanPage::offer() const
{
    const bench::Plan whole = plan();
    if (whole.sendsNothing()) {
        throw Error(Error::Kind::Input,
                    m_entries.empty() ? Tr::tr("Add cyclic packets and reply rules, or open a plan.")
                                      : Tr::tr("Tick what is to be sent."));
    }
    if (whole.id && m_adapterId && whole.id != m_adapterId) {
        throw Error(Error::Kind::Input,
                    Tr::tr("This plan stands in for node %1, but the adapter is node %2.")
                        .arg(whole.id->toString(), m_adapterId->toString()),
                    Tr::tr("Start the capture with that node ID, or clear the field above."));
    }
    return {.announcement = bench::describePlan(whole), .isOnShow = true};
}

bench::Plan PlanPage::plan() const
{
    bench::Plan whole = entriesAsPlan();
    whole.id = optionalField(m_id, arcnet::parseNodeId);
    return whole;
}

bench::Plan PlanPage::entriesAsPlan() const
{
    bench::Plan whole{.messages = m_messages, .comments = m_comments};
    for (const PlanEntry& entry : m_entries) {
        if (const auto* packet = std::get_if<bench::TimedPacket>(&entry))
            whole.traffic.push_back(*packet);
        else
            whole.replies.push_back(std::get<bench::ReplyRule>(entry));
    }
    return whole;
}

void PlanPage::restore()
{
    const UserSettings settings;
    bench::Plan kept;
    try {
        const QByteArray described = settings.value(planMessagesSetting).toString().toUtf8();
        if (settings.contains(planSetting)) {
            kept = bench::parsePlan(settings.value(planSetting).toString().toUtf8(), planSetting,
                                    described.isEmpty()
                                        ? messages::Description()
                                        : messages::parseDescription(described, planMessagesSetting));
        }
    } catch (const Error& error) {
        session().notices().postLater(Notice::of(error.at(settings.fileName())));
    }
    adopt(kept);
    reconsider();
}

void PlanPage::followMessages()
{
    const messages::Description& current = session().messages().description();
    if (current == m_messages || runner().isRunning())
        return;
    try {
        const QString id = m_id->text();
        const int row = currentRow();
        adopt(bench::parsePlan(bench::toToml(entriesAsPlan()).toUtf8(), planSetting, current));
        listEntries(row);
        m_id->setText(id);
        m_entries.empty() ? reconsider() : keep();
    } catch (const Error&) { // the plan keeps the description that it was made with
    }
}

void PlanPage::adopt(const bench::Plan& plan)
{
    m_messages = plan.messages;
    m_comments = plan.comments;
    m_entries.assign(plan.traffic.begin(), plan.traffic.end());
    m_entries.insert(m_entries.end(), plan.replies.begin(), plan.replies.end());
    m_id->setText(plan.id ? plan.id->toString() : QString());
    listEntries(0);
}

void PlanPage::keep()
{
    bench::Plan kept = entriesAsPlan();
    try {
        kept = plan();
    } catch (const Error&) { // the node ID is still being typed, and the entries are kept without it
    }
    UserSettings settings;
    settings.setValue(planSetting, bench::toToml(kept));
    settings.setValue(planMessagesSetting,
                      m_messages.isEmpty() ? QString() : QString::fromUtf8(toToml(m_messages)));
    reconsider();
}

void PlanPage::edit(std::optional<int> row, const PlanEntry& entry)
{
    followMessages();
    EntryDialog::present(session(), this, entry, m_messages, [this, row](const PlanEntry& edited) {
        auto place = row ? m_entries.erase(m_entries.begin() + *row)
                         : std::ranges::upper_bound(m_entries, edited.index(), {}, &PlanEntry::index);
        place = m_entries.insert(place, edited);
        listEntries(int(place - m_entries.begin()));
        keep();
    });
}

void PlanPage::removeCurrent()
{
    const int row = currentRow();
    m_entries.erase(m_entries.begin() + row);
    listEntries(std::min(row, int(m_entries.size()) - 1));
    keep();
}

void PlanPage::moveCurrentUp()
{
    const int row = currentRow();
    std::swap(m_entries.at(row), m_entries.at(row - 1));
    listEntries(row - 1);
    keep();
}

void PlanPage::takeTick(QTreeWidgetItem* item)
{
    std::visit([item](auto& entry) { entry.enabled = item->checkState(0) == Qt::Checked; },
               m_entries.at(m_list->indexOfTopLevelItem(item)));
    keep();
}

void PlanPage::askToOpenPlan()
{
    askToOpen(this, Tr::tr("Open a Plan"), planFilters(), [this](const QString& path) {
        session().notices().attempt("open-plan", [&] {
            replaceWith(bench::loadPlan(path, session().messages().description()));
            m_path = path;
        });
    });
}

// The list that was there may be in no file.
void PlanPage::replaceWith(const bench::Plan& plan)
{
    const auto undo = [this, entries = m_entries, described = m_messages, id = m_id->text(), path = m_path] {
        runner().stop();
        m_entries = entries;
        m_messages = described;
        m_path = path;
        m_id->setText(id);
        listEntries(0);
        keep();
    };
    if (!m_entries.empty()) {
        session().notices().post({Tone::Accent, Tr::tr("The plan has replaced the list that was here."),
                                  Tr::tr("Undo"), undo, "plan"});
    }
    adopt(plan);
    keep();
}

void PlanPage::askToSavePlan()
{
    const QString suggestion = m_path.isEmpty() ? "plan.toml" : m_path;
    askToSave(this, Tr::tr("Save Plan"), planFilters(), suggestion, [this](const QString& path) {
        session().notices().attempt("save-plan", [&] {
            trace::saveFile(path, bench::toToml(plan()).toUtf8());
            m_path = path;
            session().notices().post(
                {Tone::Good, Tr::tr("Saved the plan to %1.").arg(QDir::toNativeSeparators(path))});
        });
    });
}

void PlanPage::listEntries(int current)
{
    {
        const QSignalBlocker quiet(m_list);
        m_list->clear();
        for (const PlanEntry& entry : m_entries)
            m_list->addTopLevelItem(std::visit([](const auto& each) { return makeEntryItem(each); }, entry));
        m_list->setCurrentItem(m_list->topLevelItem(current));
    }
    enableButtons();
}

int PlanPage::currentRow() const
{
    return m_list->indexOfTopLevelItem(m_list->currentItem());
}

// While the plan runs, the list shows what is being sent, so it cannot be changed.
void PlanPage::enableButtons()
{
    const bool isIdle = !runner().isRunning();
    const int row = currentRow();
    const auto packets = std::size_t(std::ranges::count(m_entries, 0U, &PlanEntry::index));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_list, m_id, m_open})
        widget->setEnabled(isIdle);
    m_addPacket->setEnabled(isIdle && packets < bench::Plan::maxEntries);
    m_addRule->setEnabled(isIdle && m_entries.size() - packets < bench::Plan::maxEntries);
    m_edit->setEnabled(isIdle && row >= 0);
    m_remove->setEnabled(isIdle && row >= 0);
    m_up->setEnabled(isIdle && row > 0 && std::size_t(row) != packets);
    m_save->setEnabled(!m_entries.empty());
}

} // namespace arcscope::gui
