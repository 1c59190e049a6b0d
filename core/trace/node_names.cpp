#include "core/trace/node_names.h"

#include "core/base/one_line.h"
#include "core/base/printable.h"

namespace arcscope::trace {

using arcnet::NodeId;
using arcnet::NodeSet;

bool NodeNames::addLine(ByteView line)
{
    const std::string_view text(reinterpret_cast<const char*>(line.data()), line.size());
    return text.substr(0, 10).find("name ") != std::string_view::npos && add(Event::parse(line));
}

bool NodeNames::add(const Event& event)
{
    const auto* name = event.as<event::Name>();
    if (name)
        set(name->id, {name->name, name->segment, name->location, name->notes});
    return name != nullptr;
}

void NodeNames::set(NodeId id, const NodeLabel& label)
{
    m_labels[id] = {oneLine(label.name), oneLine(label.segment), oneLine(label.location),
                    oneLine(label.notes)};
}

void NodeNames::merge(const NodeNames& newer)
{
    for (const auto& [id, label] : newer.m_labels)
        m_labels[id] = label;
}

NodeNames NodeNames::completedFrom(const NodeNames& others) const
{
    NodeNames completed = *this;
    for (auto& [id, label] : completed.m_labels) {
        const NodeLabel other = others.label(id);
        for (const auto part :
             {&NodeLabel::name, &NodeLabel::segment, &NodeLabel::location, &NodeLabel::notes}) {
            if ((label.*part).isEmpty())
                label.*part = other.*part;
        }
    }
    return completed;
}

NodeNames NodeNames::notIn(const NodeNames& others) const
{
    NodeNames rest = *this;
    std::erase_if(rest.m_labels, [&](const auto& each) {
        return each.second == NodeLabel() || others.m_labels.contains(each.first);
    });
    return rest;
}

NodeLabel NodeNames::label(NodeId id) const
{
    const auto known = m_labels.find(id);
    return known == m_labels.end() ? NodeLabel() : known->second;
}

QString NodeNames::describe(NodeId id) const
{
    const QString text = name(id);
    return text.isEmpty() ? id.toString() : id.toString() + " (" + printable(text) + ')';
}

NodeSet NodeNames::named(const QString& name) const
{
    NodeSet ids;
    for (const auto& [id, label] : m_labels) {
        if (!label.name.isEmpty() && label.name.compare(name, Qt::CaseInsensitive) == 0)
            ids.insert(id);
    }
    return ids;
}

NodeSet NodeNames::labelled() const
{
    NodeSet ids;
    for (const auto& [id, label] : m_labels) {
        if (label != NodeLabel())
            ids.insert(id);
    }
    return ids;
}

std::vector<Event> NodeNames::toEvents() const
{
    std::vector<Event> events;
    events.reserve(m_labels.size());
    for (const auto& [id, label] : m_labels)
        events.emplace_back(event::Name{id, label.name, label.segment, label.location, label.notes});
    return events;
}

} // namespace arcscope::trace
