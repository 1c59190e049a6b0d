#include "core/analysis/report/report_details.h"

#include "core/base/error.h"
#include "core/base/phrases.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/platform/small_file.h"

namespace arcscope::analysis {

QString keyword(Section section)
{
    constexpr const char* words[] = {"findings", "charts", "map", "nodes", "incidents", "method"};
    return words[int(section)];
}

QString title(Section section)
{
    const QString words[] = {Tr::tr("Findings"), Tr::tr("Charts"),    Tr::tr("Map"),
                             Tr::tr("Nodes"),    Tr::tr("Incidents"), Tr::tr("Method and limits")};
    return words[int(section)];
}

Logo loadLogo(const QString& path)
{
    constexpr qsizetype largestLogo = 4 << 20;
    const QByteArray bytes = platform::readSmallFile(path, largestLogo);
    const bool isPng = bytes.startsWith("\x89PNG\r\n\x1a\n");
    if (!isPng && !bytes.startsWith("\xFF\xD8\xFF"))
        throw Error(Error::Kind::Input, Tr::tr("%1 is not a PNG or JPEG picture.").arg(path));
    return {bytes, isPng ? "image/png" : "image/jpeg"};
}

QString ReportDetails::title(const QString& heading) const
{
    return dotted({heading, printable(site)});
}

} // namespace arcscope::analysis
