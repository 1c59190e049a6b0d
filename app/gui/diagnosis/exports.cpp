#include "app/gui/diagnosis/exports.h"

#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/file_dialogs.h"
#include "core/base/tr.h"
#include "core/trace/atomic_file.h"

#include <QBuffer>
#include <QDesktopServices>
#include <QDir>
#include <QPointer>
#include <QUrl>

namespace arcscope::gui {

using analysis::Diagnosis;
using analysis::Figure;

namespace {

const ExportKind& kindOfName(const QString& path, const std::vector<ExportKind>& kinds)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto kind = std::ranges::find(kinds, suffix == "htm" ? "html" : suffix, &ExportKind::suffix);
    if (kind != kinds.end())
        return *kind;
    QStringList suffixes;
    for (const ExportKind& each : kinds)
        suffixes << '.' + each.suffix;
    throw Error(Error::Kind::Input,
                Tr::tr("%1 was not written. Give it one of these endings: %2")
                    .arg(QDir::toNativeSeparators(path), suffixes.join(", ")));
}

Notice savedNotice(const QString& path)
{
    return {Tone::Good, Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(path)), Tr::tr("Open", "a button"),
            [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }, "export"};
}

} // namespace

QString exportName(const Session& session, const QString& tail)
{
    const Document* document = session.documents().current();
    const QString trace =
        document ? QFileInfo(document->path()).completeBaseName().replace('.', '-') : QString();
    return (trace.isEmpty() ? "network" : trace) + '-' + tail;
}

void askAndExport(Session& session, QWidget* parent, const QString& title, const QString& suggestedName,
                  const std::vector<ExportKind>& kinds,
                  const std::function<void(const std::optional<Error>&)>& finished)
{
    QStringList filters;
    for (const ExportKind& kind : kinds)
        filters << kind.description + " (*." + kind.suffix + ')';
    askToSave(parent, title, filters, suggestedName,
              [&session, kinds, finished, asker = QPointer(parent)](const QString& path) {
                  const auto tell = [&session, finished, asker, path](const std::optional<Error>& failure) {
                      session.notices().post(failure ? Notice::of(*failure, "export") : savedNotice(path));
                      if (finished && asker)
                          finished(failure);
                  };
                  session.jobs().start(
                      &session.saver(),
                      [path, kinds, inputs = session.saver().inputs()] {
                          trace::saveFile(path, kindOfName(path, kinds).make(), inputs);
                      },
                      [tell] { tell({}); }, tell);
              });
}

QByteArray asPng(const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

void exportFigure(Session& session, QWidget* parent, Figure figure)
{
    constexpr const char* names[] = {
        "ring", "ids", "segments", "availability", "presence", "reconfigurations", "load"};
    const std::shared_ptr<const Diagnosis> all = session.diagnostician().diagnosis();
    askAndExport(session, parent, title(figure), exportName(session, names[int(figure)]),
                 {{"png", Tr::tr("PNG picture"), [=] { return asPng(toImage(figure, *all, 2)); }},
                  {"svg", Tr::tr("SVG drawing"), [=] { return toSvg(figure, *all).toUtf8(); }}});
}

} // namespace arcscope::gui
