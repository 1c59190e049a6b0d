#include "core/points/trend.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/decode/bacnet_text.h"
#include "core/points/log_records.h"

namespace arcscope::points {

using namespace decode::bacnet;

namespace {

constexpr std::size_t maxRecordsRemembered = 100'000;

QString titleOf(const Point& point)
{
    return dotted({point.name.isEmpty() ? nameOf(point.id) : point.name, point.unitsName()});
}

std::vector<TrendSource::LogColumn> logsOf(const Directory& directory, const Device& owner, ObjectId id)
{
    std::vector<TrendSource::LogColumn> logs;
    for (const Device* device : directory.devices()) {
        const auto end = device->points.upper_bound({ObjectType::TrendLogMultiple, ObjectId::wildcard});
        for (auto each = device->points.lower_bound({ObjectType::TrendLog}); each != end; ++each) {
            for (const auto& [column, logged] : each->second.logged) {
                const bool isOfOwner = logged.device ? logged.device == owner.instance : device == &owner;
                if (isOfOwner && logged.object == id && logged.property == PresentValue
                    && column < each->second.logColumns)
                    logs.push_back({device->address, each->first, column});
            }
        }
    }
    return logs;
}

} // namespace

std::vector<TrendSource> trendsOf(const Directory& directory, const Device& device, const Point& point)
{
    std::vector<TrendSource> trends;
    for (std::uint32_t column = 0; column < point.logColumns; ++column) {
        const auto logged = point.logged.find(column);
        const QString title = logged != point.logged.end() ? nameOf(logged->second.object)
                                                           : Tr::tr("Column %1").arg(column + 1);
        trends.push_back({title, device.address, {}, {{device.address, point.id, column}}});
    }
    if (TrendSource own{titleOf(point), device.address, point.id, logsOf(directory, device, point.id)};
        trends.empty() && (point.lowest || !own.logs.empty()))
        trends.push_back(std::move(own));
    return trends;
}

TrendReader::TrendReader(TrendSource source)
    : m_source(std::move(source))
    , m_senders{m_source.device.node}
{
    for (const TrendSource::LogColumn& log : m_source.logs)
        m_senders.insert(log.device.node);
}

void TrendReader::add(const trace::Record& record, const decode::FrameContext& context, const Visit& visit)
{
    if (!record.isPacket() || record.frame.size() < record.headerSize()
        || !m_senders.contains(record.source()))
        return;
    m_dissection.decode(record, context);
    decode::BacnetFacts facts;
    if (!readBacnetFacts(m_dissection, facts) || !reportsProperties(facts))
        return;
    const Address sender = facts.sender(record);
    listProperties(m_dissection, m_properties);
    for (const PropertyValue& each : m_properties) {
        if (each.property == PresentValue && !each.index && each.object == m_source.object
            && sender == m_source.device && each.items.size() == 1) {
            if (const std::optional<double> number = Datum::numberOf(each.items.front()))
                visit(record.orderedTime(), *number);
        }
        for (std::size_t i = 0; each.property == LogBuffer && i < m_source.logs.size(); ++i) {
            if (m_source.logs[i].log == each.object && m_source.logs[i].device == sender)
                addLog(i, each, visit);
        }
    }
}

void TrendReader::addLog(std::size_t index, const PropertyValue& buffer, const Visit& visit)
{
    forEachLoggedValue(buffer.items, [&](const LoggedValue& logged) {
        const auto time = logged.column == m_source.logs[index].column ? logged.time() : std::nullopt;
        if (time && m_logged.emplace(*time, index).second)
            visit(*time, logged.value);
        if (m_logged.size() > maxRecordsRemembered)
            m_logged.erase(m_logged.begin());
    });
}

} // namespace arcscope::points
