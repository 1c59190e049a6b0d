#include "core/trace/read_report.h"

#include "core/base/tr.h"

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
    if (!damage.isEmpty())
        result << damage;
    return result;
}

void ReadReport::add(const ReadReport& other)
{
    relabelled |= other.relabelled;
    for (const auto& [type, count] : other.skipped)
        skipped[type] += count;
    constexpr qsizetype longestAccount = 4000; // a set may have thousands of bad files
    if (damage.size() < longestAccount)
        damage = (damage + ' ' + other.damage).trimmed();
}

} // namespace arcscope::trace
