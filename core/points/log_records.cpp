#include "core/points/log_records.h"

#include "core/base/local_time.h"

namespace arcscope::points {

using decode::Field;

std::optional<Timestamp> LoggedValue::time() const
{
    constexpr int unspecified = 0xFF;
    const auto part = [](std::uint64_t packed, int index) { return int(packed >> (24 - 8 * index) & 0xFF); };
    const auto orZero = [](int number) { return number == unspecified ? 0 : number; };
    const QDate day(1900 + part(date, 0), part(date, 1), part(date, 2));
    const QTime timeOfDay(part(clock, 0), part(clock, 1), orZero(part(clock, 2)),
                          10 * orZero(part(clock, 3)));
    if (part(date, 0) == unspecified || !day.isValid() || !timeOfDay.isValid())
        return std::nullopt;
    const std::vector<Timestamp> moments = momentsAt(day, timeOfDay);
    return moments.empty() ? std::nullopt : std::optional(moments.front());
}

void forEachLoggedValue(Items items, const std::function<void(const LoggedValue&)>& visit)
{
    const auto isLabelled = [](Items item, std::string_view label) {
        return item.front().meaning && item.front().meaning->label == label;
    };
    LoggedValue logged;
    const auto visitColumns = [&](Items columns) {
        for (logged.column = 0; !columns.empty(); ++logged.column) {
            const Items column = takeItem(columns);
            const bool isAny = isLabelled(column, "any-value") && column.size() == 2;
            const std::optional<double> number = Datum::numberOf(column[isAny ? 1 : 0]);
            logged.value = number.value_or(std::numeric_limits<double>::quiet_NaN());
            if ((number && !isLabelled(column, "time-change")) || isLabelled(column, "failure"))
                visit(logged);
        }
    };
    while (!items.empty()) {
        const Items part = takeItem(items);
        if (isLabelled(part, "timestamp")) {
            const bool isWhole =
                part.size() == 3 && part[1].field == Field::ApduDate && part[2].field == Field::ApduTime;
            logged.date = isWhole ? part[1].number : 0;
            logged.clock = isWhole ? part[2].number : 0;
        } else if (isLabelled(part, "log-datum") && part.size() > 1) {
            visitColumns(part.subspan(isLabelled(part.subspan(1), "log-data") ? 2 : 1));
        }
    }
}

} // namespace arcscope::points
