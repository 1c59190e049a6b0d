#include "core/analysis/diagnosis.h"

#include "core/base/local_time.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/decode/line_summary.h"

namespace arcscope::analysis {

namespace {

// "emu:/home/plant.toml" gives "emu:plant.toml". A report is read by others.
QString withoutFolders(const QString& device)
{
    const qsizetype last = std::max(device.lastIndexOf('/'), device.lastIndexOf('\\'));
    return last < 0 ? device : device.left(std::min(device.indexOf(':') + 1, last)) + device.mid(last + 1);
}

} // namespace

QString keyword(NodeState state)
{
    constexpr const char* words[] = {"present", "new", "flapping", "lost", "missing", "heard", "adapter"};
    return words[int(state)];
}

QString describe(NodeState state)
{
    const QString words[] = {Tr::tr("Present"), Tr::tr("New"),     Tr::tr("Flapping"),
                             Tr::tr("Lost"),    Tr::tr("Missing"), Tr::tr("Seen in packets"),
                             Tr::tr("Adapter")};
    return words[int(state)];
}

QString keyword(ProbeResult result)
{
    constexpr const char* words[] = {"", "answers", "accepts", "refuses", "unreachable"};
    return words[int(result)];
}

QString describe(ProbeResult result)
{
    const QString words[] = {QString(), Tr::tr("Answers"), Tr::tr("Accepts, no answer"), Tr::tr("Refuses"),
                             Tr::tr("Not reached")};
    return words[int(result)];
}

QString Node::protocols() const
{
    QStringList spoken;
    for (const Protocol protocol :
         {Protocol::Bacnet, Protocol::Rfc1201, Protocol::Rfc1051, Protocol::Other}) {
        if (traffic.speaks(protocol))
            spoken << describe(protocol);
    }
    return spoken.join(", ");
}

QString Suspect::reasons() const
{
    QStringList parts;
    if (returns > 0)
        parts << Tr::tr("joined the ring at %1 of the reconfigurations").arg(groupedNumber(returns));
    if (reconfigurations > returns)
        parts << Tr::tr("was away during %1 of the reconfigurations, and their timing matches when it left")
                     .arg(groupedNumber(reconfigurations - returns));
    return parts.join(Tr::tr(", ", "between the items of a list"));
}

const Node* Diagnosis::node(arcnet::NodeId id) const
{
    const auto found = std::ranges::lower_bound(nodes, id, {}, &Node::id);
    return found != nodes.end() && found->id == id ? &*found : nullptr;
}

int Diagnosis::nodeCount() const
{
    return int(std::ranges::count_if(nodes, [this](const Node& each) {
        return each.state != NodeState::Adapter && (mapped ? each.onRing : each.state != NodeState::Missing);
    }));
}

QString Diagnosis::nameOf(arcnet::NodeId id) const
{
    const QString name = names.name(id);
    const Node* known = node(id);
    return name.isEmpty() && known ? known->bacnet.objectName : name;
}

QString Diagnosis::label(arcnet::NodeId id) const
{
    trace::NodeNames one;
    one.set(id, {nameOf(id)});
    return one.describe(id);
}

QString Diagnosis::stateText(arcnet::NodeId id) const
{
    const Node* known = node(id);
    return known ? describe(known->state) : mapped ? Tr::tr("Free") : Tr::tr("Not seen");
}

QString Diagnosis::census() const
{
    if (!mapped)
        return Tr::tr("%Ln node(s) seen in packets", nullptr, nodeCount());
    QStringList parts{Tr::tr("%Ln node(s) on the ring", nullptr, nodeCount())};
    const auto add = [&](NodeState state, const QString& words) {
        if (const auto count = std::ranges::count(nodes, state, &Node::state))
            parts << words.arg(count);
    };
    add(NodeState::New, Tr::tr("%1 new"));
    add(NodeState::Flapping, Tr::tr("%1 flapping"));
    add(NodeState::Lost, Tr::tr("%1 lost"));
    add(NodeState::Missing, Tr::tr("%1 missing"));
    return parts.join(", ");
}

std::vector<std::pair<QString, QString>> Diagnosis::method() const
{
    std::vector<std::pair<QString, QString>> rows;
    const auto row = [&](const QString& label, const QString& value) {
        if (!value.isEmpty())
            rows.emplace_back(label, printableMessage(value, LineBreaks::None));
    };
    const CaptureFacts& r = recording;
    row(r.meter.period().isWhole() ? Tr::tr("Recorded", "labels the time span of a recording")
                                   : Tr::tr("Chosen period"),
        Tr::tr("%1 to %2").arg(dateText(r.start), dateText(r.end)));
    row(Tr::tr("Time zone"), describeZones(r.start, r.end));
    row(Tr::tr("Length", "a duration"),
        r.unobserved() == 0ns
            ? describe(r.length())
            : Tr::tr("%1, of which %2 unobserved").arg(describe(r.length()), describe(r.unobserved())));
    row(Tr::tr("Packets"), groupedNumber(r.packets));
    row(Tr::tr("Source", "where a recording came from"),
        r.emulated ? Tr::tr("An emulated network (%1)").arg(withoutFolders(r.device))
                   : dotted({withoutFolders(r.device), r.chip}));
    row(Tr::tr("Mode"),
        r.transmits() && r.adapter ? Tr::tr("join, as node %1").arg(r.adapter->toString()) : r.mode);
    row(Tr::tr("Data rate"), r.rate() ? describe(*r.rate()) : Tr::tr("not known"));
    if (r.capabilities.seesFrames && !tap.channel.isEmpty()) {
        row(Tr::tr("Logic analyzer"), decode::sayOfLine(tap));
    }
    if (r.rotation)
        row(Tr::tr("Token rotation"),
            (r.rotationMeasured ? Tr::tr("%1, measured") : Tr::tr("%1, calculated"))
                .arg(describe(*r.rotation)));
    if (r.probesFinished > 0)
        row(Tr::tr("Active probe"), Tr::tr("%Ln time(s)", nullptr, r.probesFinished));
    row(Tr::tr("Baseline"), baselineTitle);
    const QStringList changed = changedThresholds(thresholds);
    row(Tr::tr("Thresholds"), changed.isEmpty() ? Tr::tr("the defaults") : changed.join(", "));
    row(Tr::tr("Recorded by"), r.program);
    return rows;
}

Baseline Diagnosis::asBaseline(const QString& title) const
{
    Baseline baseline{.title = title, .mapped = mapped, .names = names};
    for (const Node& each : nodes) {
        if (each.state == NodeState::Adapter || each.state == NodeState::Missing)
            continue;
        baseline.known.insert(each.id);
        if (mapped ? each.onRing || each.state == NodeState::Flapping : each.traffic.sent > 0)
            baseline.expected.insert(each.id);
        if (each.bacnet.device)
            baseline.devices[each.id] = *each.bacnet.device;
    }
    return baseline;
}

} // namespace arcscope::analysis
