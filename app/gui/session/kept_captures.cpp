#include "app/gui/session/kept_captures.h"

#include "app/gui/settings/user_settings.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/trace/capture_folder.h"
#include "core/trace/capture_mark.h"
#include "core/trace/file_set.h"

#include <QDir>

namespace arcscope::gui {

namespace {

// A list, in which each capture's path is followed by that of its copy.
constexpr auto copiesKey = "files/copies";

QVariantMap knownCopies()
{
    const QStringList stored = userSettings().value(copiesKey).toStringList();
    QVariantMap copies;
    for (qsizetype i = 0; i + 1 < stored.size(); i += 2)
        copies[stored[i]] = stored[i + 1];
    return copies;
}

void setCopy(const QString& capture, const QString& copy)
{
    QVariantMap copies = knownCopies();
    copies[capture] = copy;
    QStringList stored;
    for (const auto& [path, itsCopy] : copies.asKeyValueRange()) {
        if (!itsCopy.toString().isEmpty())
            stored << path << itsCopy.toString();
    }
    userSettings().setValue(copiesKey, stored);
}

QStringList capturesInFolder()
{
    QStringList paths;
    for (const QFileInfo& file : QDir(trace::captureFolder()).entryInfoList({"capture-*"}, QDir::Files)) {
        const QString set = trace::setOfPart(file.filePath());
        paths << (set.isEmpty() ? file.filePath() : set);
    }
    return paths;
}

} // namespace

KeptCaptures::KeptCaptures(JobRunner& jobs)
    : m_jobs(jobs)
{
}

KeptCaptures::Findings KeptCaptures::look(const QVariantMap& copies)
{
    // In this order, so that a capture which starts in between is known to be running.
    QStringList paths = capturesInFolder();
    const trace::MarkedCaptures marked = trace::markedCaptures();
    paths << marked.interrupted; // these may be in any folder
    paths.removeDuplicates();

    Findings findings{.problems = marked.problems};
    for (const QString& path : std::as_const(paths)) {
        KeptCapture capture{
            .path = path, .files = trace::filesOf({path}), .interrupted = marked.interrupted.contains(path)};
        if (!platform::exists(capture.files.first()) || marked.running.contains(path))
            continue;
        for (const QString& file : std::as_const(capture.files))
            capture.bytes += qint64(platform::infoOf(file).size);
        capture.ended = platform::infoOf(capture.files.last()).modified.toLocalTime();
        if (const QString copy = copies[path].toString(); platform::exists(copy))
            capture.savedAs = copy;
        findings.captures.push_back(capture);
    }
    std::ranges::sort(findings.captures, [](const auto& a, const auto& b) { return a.ended > b.ended; });
    return findings;
}

void KeptCaptures::refresh()
{
    m_looking.cancel();
    m_looking = m_jobs.start(
        this, [copies = knownCopies()] { return look(copies); },
        [this](const Findings& findings) {
            m_findings = findings;
            Q_EMIT changed();
        });
}

void KeptCaptures::noteOpened(const QString& path)
{
    if (const auto found = std::ranges::find(list(), path, &KeptCapture::path);
        found != list().end() && found->interrupted) {
        trace::forgetInterruption(path);
        refresh();
    }
}

void KeptCaptures::noteSaved(const QString& path, const QString& copy)
{
    if (QFileInfo(path).absolutePath() == trace::captureFolder())
        setCopy(path, copy);
    refresh();
}

void KeptCaptures::noteOverwritten(const QString& file)
{
    const QStringList captures = knownCopies().keys(file);
    for (const QString& capture : captures)
        setCopy(capture, {});
    if (!captures.isEmpty())
        refresh();
}

void KeptCaptures::remove(const KeptCapture& capture)
{
    const auto lookAgain = qScopeGuard([this] { refresh(); });
    for (const QString& path : capture.files) {
        if (const QString cause = platform::removeFile(path); !cause.isEmpty())
            throw Error(Error::Kind::Disk, Tr::tr("Cannot delete %1: %2.").arg(path, cause));
    }
    trace::forgetInterruption(capture.path);
    setCopy(capture.path, {});
}

} // namespace arcscope::gui
