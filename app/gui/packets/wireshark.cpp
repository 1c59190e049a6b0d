#include "app/gui/packets/wireshark.h"

#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "core/output/export.h"

#include <QDateTime>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace arcscope::gui {

namespace {

QString wiresharkPath()
{
    return QStandardPaths::findExecutable("wireshark");
}

void launchWireshark(Session& session, const QString& trace)
{
    if (!QProcess::startDetached(wiresharkPath(), {"-r", trace}))
        session.notify({Tone::Error, Tr::tr("Wireshark could not be started. Open %1 in it.").arg(trace)});
}

// Copies are removed after a day, because Wireshark may still be reading a recent one.
QString nameForCopy()
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/wireshark");
    folder.mkpath(".");
    const QDateTime now = QDateTime::currentDateTime();
    for (const QFileInfo& copy : folder.entryInfoList({"arcscope-*.pcapng"}, QDir::Files)) {
        if (copy.lastModified() < now.addDays(-1))
            QFile::remove(copy.filePath());
    }
    return folder.filePath("arcscope-" + now.toString("yyyyMMdd-HHmmss-zzz") + ".pcapng");
}

} // namespace

bool hasWireshark()
{
    return !wiresharkPath().isEmpty();
}

void openInWireshark(Session& session)
{
    const Document& document = *session.document();
    const trace::Snapshot& snapshot = document.snapshot();
    const bool showsTheSame = session.currentFilter().isEmpty() && !snapshot.comments
        && snapshot.state == trace::Snapshot::State::Complete && !snapshot.report.relabelled
        && snapshot.paths == QStringList(document.path());
    if (showsTheSame)
        return launchWireshark(session, document.path());
    const QString copy = nameForCopy();
    session.exportRecords({.path = copy, .filter = session.currentFilter(), .decodeAs = session.decodeAs()},
                          [&session, copy] { launchWireshark(session, copy); });
}

} // namespace arcscope::gui
