#include "core/trace/read_report.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/trace/file_set.h"

namespace arcscope::trace {

QString ReadReport::describeSkipped() const
{
    QStringList parts;
    for (const auto& [type, count] : skipped) {
        parts << Tr::tr("%n record(s) of %1", nullptr, count).arg(describe(type));
    }
    return parts.join(", ");
}

QStringList ReadReport::notes() const
{
    QStringList result;
    if (relabelled) {
        result << Tr::tr("The file says link type 7, but its records have the layout of link type 129, "
                         "so they are read as 129.");
    }
    if (!skipped.empty())
        result << Tr::tr("Skipped as not ARCNET: %1.").arg(describeSkipped());
    if (cutEvents > 0) {
        result << Tr::tr(
            "%Ln event(s) were cut short by a snap length. What they say of the network is not used.",
            nullptr, cutEvents);
    }
    if (drops.total() > 0)
        result << Tr::tr("The file says that its capture dropped %Ln packet(s).", nullptr, drops.total());
    return result + limits();
}

QStringList ReadReport::limits() const
{
    QStringList result;
    if (disorder.clockSteps > 0) {
        result << Tr::tr("The time stamps are out of order: the clock was set back at record %1, by %2 in "
                         "all. Times are measured as if it had kept running.")
                      .arg(groupedNumber(disorder.firstClockStep), arcscope::describe(disorder.setBack));
    }
    if (disorder.wildStamps > 0) {
        result << Tr::tr(
                      "%Ln time stamp(s) are out of order, the first in record %1. Such a record is measured "
                      "at the time of its neighbour.",
                      nullptr, disorder.wildStamps)
                      .arg(groupedNumber(disorder.firstWildStamp));
    }
    if (!hiddenSet.isEmpty()) {
        result << Tr::tr("Only the file %1 was read. There is also a rotated set of that name: to read it, "
                         "specify \"%2\".")
                      .arg(hiddenSet, patternOfSet(hiddenSet));
    }
    if (!damage.isEmpty())
        result << damage;
    return result;
}

void ReadReport::addDamage(const QString& text)
{
    constexpr qsizetype longestAccount = 4000; // a set may have thousands of bad files
    if (damage.size() < longestAccount)
        damage = (damage + ' ' + text).trimmed();
}

} // namespace arcscope::trace
