#include "core/arcnet/node_id.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QRegularExpression>

namespace arcscope::arcnet {

std::vector<NodeId> NodeSet::ids() const
{
    std::vector<NodeId> result;
    for (const NodeId id : NodeId::all()) {
        if (contains(id))
            result.push_back(id);
    }
    return result;
}

QString NodeSet::toString() const
{
    const std::vector<NodeId> members = ids();
    QStringList parts;
    for (std::size_t first = 0; first < members.size();) {
        std::size_t last = first;
        while (last + 1 < members.size() && members[last + 1] == members[last].next())
            ++last;
        if (last - first < 2)
            last = first;
        parts << members[first].toString() + (last == first ? QString() : '-' + members[last].toString());
        first = last + 1;
    }
    return parts.join(',');
}

NodeId parseNodeId(const QString& text)
{
    return NodeId(std::uint8_t(typed::integer(text, 1, 255)));
}

NodeId parseDestination(const QString& text)
{
    if (QStringList{"broadcast", "all"}.contains(typed::folded(text)))
        return NodeId::broadcast();
    return NodeId(std::uint8_t(typed::integer(text, 0, 255)));
}

NodeSet parseNodeSet(const QString& text)
{
    static const QRegularExpression dash(R"((?<=\w)\s*(-|–|\.\.)\s*)");
    static const QRegularExpression separators(R"([\s,;]+)");
    NodeSet set;
    for (const QString& part : QString(text).replace(dash, "~").split(separators, Qt::SkipEmptyParts)) {
        const NodeId first = parseNodeId(part.section('~', 0, 0));
        const NodeId last = part.contains('~') ? parseNodeId(part.section('~', 1)) : first;
        if (last < first) {
            throw Error(Error::Kind::Input,
                        Tr::tr("The range %1-%2 runs backwards.").arg(first.toString(), last.toString()));
        }
        for (int value = first.value(); value <= last.value(); ++value)
            set.insert(NodeId(std::uint8_t(value)));
    }
    return set;
}

} // namespace arcscope::arcnet
