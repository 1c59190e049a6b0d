// The form in which every statistic is handed out, so that the command line and the window show the same.
#pragma once

#include "core/trace/node_names.h"

#include <QJsonArray>

#include <variant>

namespace arcscope::statistics {

enum class Unit : std::uint8_t {
    Text,
    Bytes,      // text in hexadecimal
    Identifier, // a number that names something
    Node,       // shown with its name
    Count,      // from here on, amounts that can be compared in a chart
    PerSecond,
    Percent,
    Microseconds,
};

struct Column {
    const char* key; // in JSON
    QString title;
    Unit unit = Unit::Count;

    bool isNumber() const { return unit == Unit::Identifier || isAmount(); }
    bool isAmount() const { return unit >= Unit::Count; }
};

// Empty where the value is not known.
class Cell {
public:
    Cell() = default;
    Cell(const QString& text);
    Cell(double number);
    Cell(std::integral auto number)
        : Cell(double(number))
    {
    }
    Cell(Duration duration);
    Cell(arcnet::NodeId id);
    template <typename T>
    Cell(const std::optional<T>& value)
        : Cell(value ? Cell(*value) : Cell())
    {
    }

    bool isEmpty() const { return m_value.index() == 0; }
    double number() const; // 0 unless it is one
    QJsonValue toJson() const;
    QString toText(Unit unit, const trace::NodeNames& names = {}) const;

    bool operator<(const Cell& other) const { return m_value < other.m_value; }

private:
    std::variant<std::monostate, double, QString> m_value;
};

struct Row {
    std::uint64_t id = 0; // stays the same as the table grows
    std::vector<Cell> cells;
    QString label; // short, for a chart

    // The way back to the packets: a filter for them, or where there is none, one of them.
    QString filter;
    trace::RecordNumber example = 0;
};

struct Table {
    const char* key = "";
    QString title;
    std::vector<Column> columns;
    std::size_t mainColumn = 0; // the amount that says most
    bool hasOwnOrder = false;   // as the bins of a histogram have; otherwise the largest come first
    std::vector<Row> rows;
    QString note; // what a reader must know to judge the figures
    trace::NodeNames names;

    QString text(const Row& row, std::size_t column) const;
    bool hasValuesIn(std::size_t column) const;
    QJsonArray toJson() const;
};

// A figure that stands by itself.
struct Figure {
    Column column;
    Cell value;
    QString filter;
};

// Titles and values as text, without the figures that are not known.
Table tableOf(const std::vector<Figure>& figures);

} // namespace arcscope::statistics
