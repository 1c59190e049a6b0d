// The one way in which a table of the window is saved as CSV.
#pragma once

#include "core/statistics/table.h"

#include <functional>

class QAbstractItemView;
class QAction;

namespace arcscope::gui {

class Session;

struct CsvExport {
    QString name;                     // ends the file name that is suggested: "nodes"
    std::function<QByteArray()> make; // on another thread
};

// These add "Export as CSV…" to the view's context menu, and give the action, for a button or a menu. It is
// enabled while the view has rows. The view must have its model.
//
// The first saves the cells as they are shown. The second is for a table that has more exact values than it
// shows: `prepare` is called on the window's thread when the user asks.
QAction* offerCsvExport(Session& session, QAbstractItemView& view, const QString& name);
QAction* offerCsvExport(Session& session, QAbstractItemView& view, const std::function<CsvExport()>& prepare);

// The headings and every row in the view's order, a tree's rows after their parent. No cell becomes a
// formula.
QByteArray shownAsCsv(const QAbstractItemView& view);

// Headed by the columns' keys, with plain numbers, as the command line writes it.
CsvExport csvExportOf(statistics::Table table);

} // namespace arcscope::gui
