#include "app/gui/bacnet/outline.h"

#include "core/base/error.h"
#include "core/decode/bacnet_text.h"

namespace arcscope::gui {

Search::Search(const QString& text)
    : m_words(text.simplified().split(' ', Qt::SkipEmptyParts))
{
    try {
        if (!m_words.isEmpty() && m_words.front().front().isLetter() && m_words.back().back().isDigit())
            m_object = decode::bacnet::parseObject(text);
    } catch (const Error&) {
        // They are plain words then.
    }
}

bool Search::matches(const QString& text) const
{
    if (m_object && text.split('\n').contains(decode::bacnet::nameOf(*m_object)))
        return true;
    if (m_object) // a name may look like one too
        return text.split('\n').contains(m_words.join(' '), Qt::CaseInsensitive);
    return std::ranges::all_of(m_words,
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

bool Search::matches(const points::Catalog& catalog, const points::Device& device,
                     const points::Point* point) const
{
    if (isEmpty())
        return true;
    QStringList texts{
        statistics::titleOf(catalog, device.address), device.name, device.vendorName(), device.model,
        device.instance ? decode::bacnet::nameOf({points::ObjectType::Device, *device.instance}) : QString()};
    if (point) {
        const QString object = decode::bacnet::nameOf(point->id);
        texts << object << QString(object).replace(' ', ':') << point->name << point->description
              << point->unitsName() << statistics::statusOf(catalog, *point);
    }
    return matches(texts.join('\n'));
}

statistics::Table Search::narrowed(statistics::Table table) const
{
    std::erase_if(table.rows, [&](const statistics::Row& row) {
        QStringList texts;
        for (std::size_t column = 0; !isEmpty() && column < row.cells.size(); ++column)
            texts << table.text(row, column);
        return !matches(texts.join('\n'));
    });
    return table;
}

Outline outlineOf(const points::Catalog& catalog, const Search& search)
{
    Outline root;
    for (const points::Network& network : catalog.directory.networks()) {
        Outline ofNetwork{{network.number, {}, {}, {}}, network.routers};
        for (const points::Device* device : network.devices) {
            const auto& [node, remote] = device->address;
            Outline ofDevice{{network.number, remote, node, {}}, {}, device};
            for (const auto& [id, point] : device->points) {
                if (!point.isListed() || !search.matches(catalog, *device, &point))
                    continue;
                ofDevice.children.push_back({{network.number, {}, {}, id}, {}, device, &point});
                if (point.value && point.value->number())
                    root.longestNumber =
                        std::max(root.longestNumber, std::min<qsizetype>(point.valueText().size(), 22));
            }
            if (!ofDevice.children.empty() || search.matches(catalog, *device, nullptr))
                ofNetwork.children.push_back(std::move(ofDevice));
        }
        std::ranges::sort(ofNetwork.children, {}, &Outline::key);
        if (!ofNetwork.children.empty() || search.isEmpty())
            root.children.push_back(std::move(ofNetwork));
    }
    return root;
}

} // namespace arcscope::gui
