#include "app/gui/messages/plot_export.h"

#include "app/gui/diagnosis/exports.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/plots/plot_stack.h"
#include "app/gui/session/decode_settings.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/saver.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/file_dialogs.h"
#include "core/base/tr.h"
#include "core/output/series_export.h"
#include "core/trace/atomic_file.h"

#include <QDir>

namespace arcscope::gui {

namespace {

void exportPlots(Session& session, PlotStack& plots, const QString& path)
{
    const Document* document = session.documents().current();
    if (!document)
        return;
    const output::SeriesExport order{path, plots.probes(),
                                     session.filter().withinPeriod(session.filter().current()),
                                     session.decoding().decodeAs(), session.saver().inputs()};
    const QImage picture = path.endsWith(".png", Qt::CaseInsensitive) ? plots.grab().toImage() : QImage();
    session.jobs().start(
        &session.saver(),
        [order, picture, snapshot = document->snapshot()](JobContext& context) {
            if (picture.isNull())
                exportSeries(snapshot, order, context.stopToken());
            else
                trace::saveFile(order.path, asPng(picture), order.inputs);
        },
        [&session, path] {
            session.notices().post({Tone::Good, Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(path))});
        },
        session.notices().reporter("export-plots"));
}

} // namespace

void askToExportPlots(Session& session, PlotStack& plots)
{
    askToSave(plots.window(), Tr::tr("Export the Plots"),
              {Tr::tr("Every value") + " (*.csv)", Tr::tr("Picture") + " (*.png)"}, "plots",
              [&session, &plots](const QString& path) {
                  session.notices().attempt("export-plots", [&] { exportPlots(session, plots, path); });
              });
}

} // namespace arcscope::gui
