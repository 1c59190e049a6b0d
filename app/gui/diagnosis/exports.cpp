#include "app/gui/diagnosis/exports.h"

#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/diagnosis/pdf_report.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/file_dialogs.h"
#include "core/analysis/report/html_report.h"
#include "core/analysis/report/node_table.h"
#include "core/base/tr.h"
#include "core/trace/atomic_file.h"

#include <QBuffer>
#include <QDir>

namespace arcscope::gui {

using analysis::Diagnosis;
using analysis::Figure;

namespace {

struct ExportKind {
    QString suffix;
    QString description;
    std::function<QByteArray(const Diagnosis&)> make; // on another thread
};

void writeExport(Session& session, const QString& path, const std::vector<ExportKind>& kinds)
{
    const QString shown = QDir::toNativeSeparators(path);
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto kind = std::ranges::find(kinds, suffix == "htm" ? "html" : suffix, &ExportKind::suffix);
    if (kind == kinds.end()) {
        QStringList suffixes;
        for (const ExportKind& each : kinds)
            suffixes << '.' + each.suffix;
        return session.notices().post(
            {Tone::Error,
             Tr::tr("%1 was not written. Give it one of these endings: %2").arg(shown, suffixes.join(", "))});
    }
    if (!session.documents().current())
        return;

    session.jobs().start(
        &session.saver(),
        [path, inputs = session.saver().inputs(), make = kind->make,
         diagnosis = session.diagnostician().diagnosis()] {
            trace::saveFile(path, make(*diagnosis), inputs);
        },
        [&session, shown] {
            session.notices().post({Tone::Good, Tr::tr("Saved %1.").arg(shown)});
        },
        session.notices().reporter());
}

void askAndExport(Session& session, QWidget* parent, const QString& title, const QString& nameTail,
                  const std::vector<ExportKind>& kinds)
{
    QStringList filters;
    for (const ExportKind& kind : kinds)
        filters << kind.description + " (*." + kind.suffix + ')';
    const QString trace =
        QFileInfo(session.documents().current()->path()).completeBaseName().replace('.', '-');
    askToSave(parent, title, filters, (trace.isEmpty() ? "network" : trace) + '-' + nameTail,
              [&session, kinds](const QString& path) { writeExport(session, path, kinds); });
}

} // namespace

QByteArray asPng(const QImage& image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

void exportReport(Session& session, QWidget* parent)
{
    const QString subject = QFileInfo(session.documents().current()->path()).fileName();
    askAndExport(
        session, parent, Tr::tr("Save the Report"), "report",
        {{"pdf", Tr::tr("PDF document"), [subject](const Diagnosis& all) { return pdfReport(all, subject); }},
         {"html", Tr::tr("Web page"),
          [subject](const Diagnosis& all) { return htmlReport(all, subject).toUtf8(); }}});
}

void exportFigure(Session& session, QWidget* parent, Figure figure)
{
    constexpr const char* names[] = {
        "ring", "ids", "segments", "availability", "presence", "reconfigurations", "load"};
    askAndExport(session, parent, title(figure), names[int(figure)],
                 {{"png", Tr::tr("PNG picture"),
                   [figure](const Diagnosis& all) { return asPng(toImage(figure, all, 2)); }},
                  {"svg", Tr::tr("SVG drawing"),
                   [figure](const Diagnosis& all) { return toSvg(figure, all).toUtf8(); }}});
}

void exportCsv(Session& session, QWidget* parent, const QString& title, const QString& nameTail,
               const std::function<QByteArray()>& make)
{
    askAndExport(session, parent, title, nameTail,
                 {{"csv", Tr::tr("CSV table"), [make](const Diagnosis&) { return make(); }}});
}

void exportNodeTable(Session& session, QWidget* parent)
{
    askAndExport(session, parent, Tr::tr("Save the Table of Nodes"), "nodes",
                 {{"csv", Tr::tr("CSV table"), analysis::nodesAsCsv}});
}

} // namespace arcscope::gui
