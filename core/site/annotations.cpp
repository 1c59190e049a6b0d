#include "core/site/annotations.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/platform/small_file.h"
#include "core/site/site_folder.h"
#include "core/trace/atomic_file.h"
#include "core/trace/capture_folder.h"
#include "core/trace/file_set.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <map>

namespace arcscope::site {

namespace {

constexpr int annotationFormat = 1;
constexpr qsizetype largestAnnotations = 64 << 20;

// The start of one file of a recording, by which it is known again also after it has grown.
struct Fingerprint {
    qint64 part = 0; // its number in a rotated set
    std::uint64_t size = 0;
    QString hash;

    QString fileName() const { return QString("%1-%2-%3.json").arg(part).arg(size).arg(hash); }
};

QString hashOfStart(const QString& path, std::uint64_t size)
{
    constexpr std::uint64_t pieces = 16;
    const platform::File file(path, platform::File::Access::Read);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    Bytes piece(std::min<std::uint64_t>(size, 2048));
    for (std::uint64_t i = 0; i <= pieces; ++i) {
        const std::size_t read = file.readAt((size - piece.size()) * i / pieces, piece);
        hash.addData(QByteArrayView(piece.data(), qsizetype(read)));
    }
    return hash.result().toHex();
}

// By their numbers. None for a pipe, which must not be opened twice.
std::map<qint64, QString> regularFilesOf(const QString& recording)
{
    std::map<qint64, QString> files;
    for (const QString& file : trace::filesOf({recording})) {
        if (const platform::PathInfo info = platform::infoOf(file);
            info.kind == platform::PathInfo::Kind::File && info.size > 0)
            files[trace::numberOfPart(file)] = file;
    }
    return files;
}

// Of a set's last file, which rotation removes last.
std::optional<Fingerprint> fingerprintOf(const QString& recording)
{
    const std::map<qint64, QString> files = regularFilesOf(recording);
    if (files.empty())
        return std::nullopt;
    const auto& [part, path] = *files.rbegin();
    const std::uint64_t size = platform::infoOf(path).size;
    return Fingerprint{part, size, hashOfStart(path, size)};
}

// The one that was made for the most of this recording. Empty if there is none.
QString findAnnotations(const QString& folder, const QString& recording)
{
    const std::map<qint64, QString> files = regularFilesOf(recording);
    std::optional<Fingerprint> best;
    for (const QString& name : platform::namesIn(folder)) {
        const Fingerprint each{name.section('-', 0, 0).toLongLong(), name.section('-', 1, 1).toULongLong(),
                               name.section('-', 2).section('.', 0, 0)};
        const auto file = files.find(each.part);
        if (file != files.end() && each.fileName() == name && each.size > 0
            && (!best || std::pair(each.part, each.size) > std::pair(best->part, best->size))
            && each.size <= platform::infoOf(file->second).size
            && hashOfStart(file->second, each.size) == each.hash)
            best = each;
    }
    return best ? folder + '/' + best->fileName() : QString();
}

QString ownFolder()
{
    return QFileInfo(trace::captureFolder()).path() + "/annotations";
}

QString folderFor(const QString& recording)
{
    const QString site = siteOfVisit(recording);
    return site.isEmpty() ? ownFolder() : site + "/annotations";
}

QJsonObject readAnnotationFile(const QString& path)
{
    QJsonObject object = QJsonDocument::fromJson(platform::readSmallFile(path, largestAnnotations)).object();
    if (object["format"].toInteger() > annotationFormat) {
        throw Error(Error::Kind::Input, Tr::tr("%1 is from a newer Arcscope.").arg(path),
                    Tr::tr("Update Arcscope to see what it holds, or to add to it."));
    }
    if (object["format"].toInteger() < 1) {
        throw Error(Error::Kind::Input,
                    Tr::tr("%1 is damaged. It holds what was typed for this recording.").arg(path),
                    Tr::tr("Repair or delete it."));
    }
    return object;
}

// Times are text, because many JSON readers round numbers of 19 digits.
QString storedTime(Timestamp time)
{
    return QString::number(time.time_since_epoch().count());
}

Timestamp timeIn(const QJsonValue& entry)
{
    return Timestamp(Duration(entry["time_ns"].toString().toLongLong()));
}

Annotations fromJson(const QJsonObject& object)
{
    Annotations annotations{.remarks = object["remarks"].toString(),
                            .siteName = object["site"].toString(),
                            .customer = object["customer"].toString(),
                            .address = object["address"].toString()};
    for (const QJsonValue line : object["names"].toArray())
        annotations.names.add(trace::Event::parse(viewOf(line.toString().toUtf8())));
    for (const QJsonValue entry : object["comments"].toArray())
        annotations.comments[{entry["number"].toInteger(), timeIn(entry)}] =
            entry["text"].toString().toStdString();
    for (const QJsonValue entry : object["markers"].toArray())
        annotations.markers.push_back({std::max(entry["number"].toInt(), 1), timeIn(entry),
                                       oneLine(entry["text"].toString()), entry["rewords"].toBool()});
    return annotations;
}

QJsonObject toJson(const Annotations& annotations)
{
    const auto entry = [](qint64 number, Timestamp time, const QString& text) {
        return QJsonObject{{"number", number}, {"time_ns", storedTime(time)}, {"text", text}};
    };
    QJsonArray names;
    for (const trace::Event& event : annotations.names.toEvents())
        names.append(QString::fromUtf8(event.line().toLine()));
    QJsonArray comments;
    for (const auto& [record, text] : annotations.comments)
        comments.append(entry(qint64(record.first), record.second, QString::fromStdString(text)));
    QJsonArray markers;
    for (const AddedMarker& marker : annotations.markers) {
        QJsonObject object = entry(marker.number, marker.time, marker.text);
        object["rewords"] = marker.rewords;
        markers.append(object);
    }
    return {{"format", annotationFormat},
            {"names", names},
            {"comments", comments},
            {"markers", markers},
            {"remarks", annotations.remarks},
            {"site", annotations.siteName},
            {"customer", annotations.customer},
            {"address", annotations.address}};
}

} // namespace

std::vector<trace::TimedEvent> eventsOf(const std::vector<AddedMarker>& markers)
{
    std::vector<trace::TimedEvent> events;
    events.reserve(markers.size());
    for (const AddedMarker& marker : markers) {
        events.push_back({marker.time,
                          marker.rewords ? trace::Event(trace::event::MarkerNote{marker.number, marker.text})
                                         : trace::Event(trace::event::Marker{marker.number, marker.text})});
    }
    return events;
}

Annotations loadAnnotations(const QString& recording)
{
    QString path = findAnnotations(folderFor(recording), recording);
    if (path.isEmpty() && folderFor(recording) != ownFolder()) // the user may have copied it into the site
        path = findAnnotations(ownFolder(), recording);
    return path.isEmpty() ? Annotations() : fromJson(readAnnotationFile(path));
}

void saveAnnotations(const QString& recording, const Annotations& annotations)
{
    const std::optional<Fingerprint> fingerprint = fingerprintOf(recording);
    if (!fingerprint)
        throw Error(Error::Kind::Disk, Tr::tr("%1 is not a file on a disk.").arg(recording));
    const QString folder = folderFor(recording);
    const QString path = folder + '/' + fingerprint->fileName();
    const QString name = QString::fromUtf8(QFileInfo(recording).fileName().toUtf8());
    const QString earlier = findAnnotations(folder, recording);
    const bool hasGrown =
        !earlier.isEmpty() && readAnnotationFile(earlier)["recording"] == name && earlier != path;

    QJsonObject object = toJson(annotations);
    object["recording"] = name;
    platform::makeFolder(folder); // a failure shows below, with its reason
    trace::saveFile(path, QJsonDocument(object).toJson());
    if (hasGrown)
        platform::removeFile(earlier);
}

bool isSameRecording(const QString& one, const QString& other)
{
    const std::optional<Fingerprint> first = fingerprintOf(one);
    const std::optional<Fingerprint> second = fingerprintOf(other);
    return first && second && first->fileName() == second->fileName();
}

} // namespace arcscope::site
