// Saves a report, a picture or a table. Each asks for a name, and writes off the window's thread, all or
// nothing.
#pragma once

#include "core/analysis/report/figures.h"
#include "core/base/error.h"

class QWidget;

namespace arcscope::gui {

class Session;

struct ExportKind {
    QString suffix;
    QString description;
    std::function<QByteArray()> make; // on another thread
};

// "plant-report", after the trace on show.
QString exportName(const Session& session, const QString& tail);

// The name's ending chooses the kind. `finished` hears of it besides the notices.
void askAndExport(Session& session, QWidget* parent, const QString& title, const QString& suggestedName,
                  const std::vector<ExportKind>& kinds,
                  const std::function<void(const std::optional<Error>&)>& finished = {});

void exportFigure(Session& session, QWidget* parent, analysis::Figure figure); // PNG or SVG

QByteArray asPng(const QImage& image);

} // namespace arcscope::gui
