#include "core/statistics/table.h"

#include "core/base/tr.h"

#include <QJsonObject>
#include <QLocale>

#include "core/base/printable.h"
#include <cmath>

namespace arcscope::statistics {

namespace {

// Small amounts get more digits, so that a rare packet does not read as none.
QString decimal(double number, int decimals)
{
    constexpr int maxDecimals = 4;
    while (number > 0 && decimals > 0 && decimals < maxDecimals && number < std::pow(10, 1 - decimals))
        ++decimals;
    const QLocale locale; // the C locale does not group
    return (locale.language() == QLocale::C ? QLocale(QLocale::English) : locale)
        .toString(number, 'f', decimals);
}

} // namespace

Cell::Cell(const QString& text)
{
    if (!text.isEmpty())
        m_value = text;
}

Cell::Cell(double number)
    : m_value(number)
{
}

Cell::Cell(Duration duration)
    : m_value(toMicroseconds(duration))
{
}

Cell::Cell(arcnet::NodeId id)
    : m_value(double(id.value()))
{
}

double Cell::number() const
{
    const double* value = std::get_if<double>(&m_value);
    return value ? *value : 0;
}

QJsonValue Cell::toJson() const
{
    if (const auto* text = std::get_if<QString>(&m_value))
        return *text;
    return isEmpty() ? QJsonValue() : QJsonValue(number());
}

QString Cell::toText(Unit unit, const trace::NodeNames& names) const
{
    if (!std::holds_alternative<double>(m_value))
        return printableMessage(toJson().toString(), LineBreaks::None);
    constexpr double longestTime = 9e15; // what a Duration holds
    switch (unit) {
    case Unit::Text:
    case Unit::Bytes:
    case Unit::Identifier: return QString::number(qint64(number()));
    case Unit::Node:
        return number() == 0 ? Tr::tr("Broadcast") : names.describe(arcnet::NodeId(std::uint8_t(number())));
    case Unit::Count: return decimal(number(), 0);
    case Unit::PerSecond: return decimal(number(), 1);
    case Unit::Percent: return Tr::tr("%1 %").arg(decimal(number(), 1));
    case Unit::Microseconds: return describe(Duration(qRound64(1000 * std::min(number(), longestTime))));
    }
    return {};
}

QString Table::text(const Row& row, std::size_t column) const
{
    return row.cells.at(column).toText(columns.at(column).unit, names);
}

bool Table::hasValuesIn(std::size_t column) const
{
    return std::ranges::any_of(rows, [&](const Row& row) { return !row.cells.at(column).isEmpty(); });
}

QJsonArray Table::toJson() const
{
    QJsonArray array;
    for (const Row& row : rows) {
        QJsonObject object;
        for (std::size_t i = 0; i < columns.size(); ++i)
            object.insert(columns[i].key, row.cells.at(i).toJson());
        array.append(object);
    }
    return array;
}

Table tableOf(const std::vector<Figure>& figures)
{
    Table table{"totals",
                Tr::tr("Totals and load"),
                {{"title", Tr::tr("Figure"), Unit::Text}, {"value", Tr::tr("Value"), Unit::Identifier}},
                0,
                true};
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const auto& [column, value, filter] = figures[i];
        if (!value.isEmpty())
            table.rows.push_back({i, {column.title, value.toText(column.unit)}, column.title, filter});
    }
    return table;
}

} // namespace arcscope::statistics
