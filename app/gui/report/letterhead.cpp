#include "app/gui/report/letterhead.h"

#include "app/gui/diagnosis/exports.h"
#include "app/gui/settings/user_settings.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/platform/small_file.h"
#include "core/trace/atomic_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QLocale>

namespace arcscope::gui {

using analysis::Paper;

namespace {

constexpr auto technicianKey = "report/technician";
constexpr auto companyKey = "report/company";
constexpr auto paperKey = "report/paper";
constexpr auto leftOutKey = "report/leftOut";

constexpr QSize logoRoom(220, 64); // on the page
constexpr int logoSharpness = 4;

QString logoPath()
{
    return QFileInfo(userSettings().fileName()).path() + "/logo.png";
}

analysis::Logo readLogo(const QString& path)
{
    constexpr qsizetype largestPicture = 32 << 20;
    QByteArray bytes = platform::readSmallFile(path, largestPicture);
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QSize sharp = logoRoom * logoSharpness;
    if (reader.format().startsWith("svg") && reader.size().isValid())
        reader.setScaledSize(reader.size().scaled(sharp, Qt::KeepAspectRatio));
    QImage image = reader.read();
    if (image.isNull())
        throw Error(Error::Kind::Input, Tr::tr("%1 is not a picture that can be read.").arg(path),
                    Tr::tr("Save it as PNG or JPEG."));
    if (image.width() > sharp.width() || image.height() > sharp.height())
        image = image.scaled(sharp, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    return {asPng(image), "image/png", image.size().scaled(logoRoom, Qt::KeepAspectRatio).expandedTo({1, 1})};
}

Paper usualPaper()
{
    const QLocale::Territory land = QLocale::system().territory();
    return land == QLocale::UnitedStates || land == QLocale::Canada || land == QLocale::Mexico ? Paper::Letter
                                                                                               : Paper::A4;
}

} // namespace

analysis::ReportDetails storedLetterhead()
{
    const UserSettings settings;
    const QString paper = settings.value(paperKey).toString();
    analysis::ReportDetails details{.technician = settings.value(technicianKey).toString(),
                                    .company = settings.value(companyKey).toString(),
                                    .paper = paper.isEmpty() ? usualPaper()
                                        : paper == "letter"  ? Paper::Letter
                                                             : Paper::A4};
    for (const analysis::Section section : analysis::allSections) {
        if (settings.value(leftOutKey).toStringList().contains(keyword(section)))
            details.leftOut.insert(section);
    }
    try {
        details.logo = readLogo(logoPath());
    } catch (const Error&) { // there is none, as the preview shows
    }
    return details;
}

void storeLetterhead(const analysis::ReportDetails& details)
{
    QStringList leftOut;
    for (const analysis::Section section : details.leftOut)
        leftOut << keyword(section);
    UserSettings settings;
    settings.setValue(technicianKey, details.technician);
    settings.setValue(companyKey, details.company);
    settings.setValue(paperKey, details.paper == Paper::Letter ? "letter" : "a4");
    settings.setValue(leftOutKey, leftOut);
}

analysis::Logo chooseLogo(const QString& path)
{
    if (path.isEmpty()) {
        if (const QString cause = platform::removeFile(logoPath()); !cause.isEmpty())
            throw Error(Error::Kind::Disk, Tr::tr("Cannot delete %1: %2.").arg(logoPath(), cause));
        return {};
    }
    analysis::Logo logo = readLogo(path);
    platform::makeFolder(QFileInfo(logoPath()).path()); // a failure shows below, with its reason
    trace::saveFile(logoPath(), logo.bytes);
    return logo;
}

} // namespace arcscope::gui
