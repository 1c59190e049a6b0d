#include "core/analysis/node_names.h"

namespace arcscope::analysis {

using arcnet::NodeId;
using arcnet::NodeSet;

QString oneLine(QString text)
{
    constexpr qsizetype longestLabel = 200;
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control || c.category() == QChar::Separator_Line
            || c.category() == QChar::Separator_Paragraph || c.isNonCharacter())
            c = ' ';
    }
    text = text.normalized(QString::NormalizationForm_C).trimmed().left(longestLabel);
    if (!text.isEmpty() && text.back().isHighSurrogate())
        text.chop(1);
    return text;
}

bool NodeNames::addLine(ByteView line)
{
    const std::string_view text(reinterpret_cast<const char*>(line.data()), line.size());
    return text.substr(0, 10).find("name ") != std::string_view::npos && add(trace::TypedEvent::parse(line));
}

bool NodeNames::add(const trace::TypedEvent& event)
{
    const auto* name = event.as<trace::event::Name>();
    if (name)
        set(name->id, {name->name, name->segment});
    return name != nullptr;
}

void NodeNames::set(NodeId id, NodeLabel label)
{
    m_labels[id] = {oneLine(std::move(label.name)), oneLine(std::move(label.segment))};
}

void NodeNames::merge(const NodeNames& newer)
{
    for (const auto& [id, label] : newer.m_labels)
        m_labels[id] = label;
}

NodeLabel NodeNames::label(NodeId id) const
{
    const auto known = m_labels.find(id);
    return known == m_labels.end() ? NodeLabel() : known->second;
}

QString NodeNames::describe(NodeId id) const
{
    const QString text = name(id);
    return text.isEmpty() ? id.toString() : id.toString() + " (" + text + ')';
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

std::vector<trace::Event> NodeNames::toEvents() const
{
    std::vector<trace::Event> events;
    events.reserve(m_labels.size());
    for (const auto& [id, label] : m_labels)
        events.emplace_back(trace::event::Name{id, label.name, label.segment});
    return events;
}

} // namespace arcscope::analysis
