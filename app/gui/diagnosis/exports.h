// Saves the session's diagnosis as a report, a picture or a table. Each asks for a name, and writes off the
// window's thread, all or nothing.
#pragma once

#include "core/analysis/report/figures.h"

class QWidget;

namespace arcscope::gui {

class Session;

void exportReport(Session& session, QWidget* parent);                          // HTML or PDF
void exportFigure(Session& session, QWidget* parent, analysis::Figure figure); // PNG or SVG
void exportNodeTable(Session& session, QWidget* parent);                       // CSV

// The same for a table that is not the diagnosis's. `make` runs on another thread.
void exportCsv(Session& session, QWidget* parent, const QString& title, const QString& nameTail,
               const std::function<QByteArray()>& make);

QByteArray asPng(const QImage& image);

} // namespace arcscope::gui
