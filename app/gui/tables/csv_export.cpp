#include "app/gui/tables/csv_export.h"

#include "app/gui/diagnosis/exports.h"
#include "app/gui/session/session.h"
#include "core/base/tr.h"
#include "core/output/quoting.h"
#include "core/output/table_csv.h"

#include <QAction>
#include <QHeaderView>
#include <QTableView>
#include <QTreeView>

#include <vector>

namespace arcscope::gui {

namespace {

std::vector<int> shownColumns(const QAbstractItemView& view)
{
    const QHeaderView* header = nullptr;
    if (const auto* table = qobject_cast<const QTableView*>(&view))
        header = table->horizontalHeader();
    else if (const auto* tree = qobject_cast<const QTreeView*>(&view))
        header = tree->header();
    if (!header)
        return {0};
    std::vector<int> columns;
    for (int place = 0; place < header->count(); ++place) {
        if (!header->isSectionHidden(header->logicalIndex(place)))
            columns.push_back(header->logicalIndex(place));
    }
    return columns;
}

void appendCsvLine(std::string& out, const std::vector<int>& columns,
                   const std::function<QVariant(int)>& cellAt)
{
    for (const int column : columns) {
        QString text = cellAt(column).toString();
        for (const char16_t mark :
             {u'\u200E', u'\u2068', u'\u2069'}) // displayText() adds these for the screen
            text.remove(QChar(mark));
        if (column != columns.front())
            out += ',';
        output::appendCsvCell(out, text.toStdString());
    }
    out += '\n';
}

void appendCsvRows(std::string& out, const QAbstractItemModel& model, const QModelIndex& parent,
                   const std::vector<int>& columns)
{
    for (int row = 0; row < model.rowCount(parent); ++row) {
        appendCsvLine(out, columns, [&](int column) { return model.index(row, column, parent).data(); });
        appendCsvRows(out, model, model.index(row, 0, parent), columns);
    }
}

} // namespace

QByteArray shownAsCsv(const QAbstractItemView& view)
{
    const QAbstractItemModel& model = *view.model();
    const std::vector<int> columns = shownColumns(view);
    std::string out;
    appendCsvLine(out, columns, [&](int column) { return model.headerData(column, Qt::Horizontal); });
    appendCsvRows(out, model, view.rootIndex(), columns);
    return QByteArray::fromStdString(out);
}

CsvExport csvExportOf(statistics::Table table)
{
    const auto shared = std::make_shared<const statistics::Table>(std::move(table));
    return {QString(shared->key).replace('_', '-'),
            [shared] { return QByteArray::fromStdString(output::toCsv(*shared)); }};
}

QAction* offerCsvExport(Session& session, QAbstractItemView& view, const QString& name)
{
    return offerCsvExport(session, view, [&view, name] {
        return CsvExport{name, [text = shownAsCsv(view)] { return text; }};
    });
}

QAction* offerCsvExport(Session& session, QAbstractItemView& view, const std::function<CsvExport()>& prepare)
{
    QAction* action = view.addAction(Tr::tr("Export as &CSV…"), &view, [&session, &view, prepare] {
        const CsvExport table = prepare();
        askAndExport(session, view.window(), Tr::tr("Export as CSV"), exportName(session, table.name),
                     {{"csv", Tr::tr("CSV table"), table.make}});
    });
    action->setIconText(Tr::tr("Export…"));
    action->setToolTip(Tr::tr("Save this table as CSV, for a spreadsheet"));
    if (view.contextMenuPolicy() == Qt::DefaultContextMenu)
        view.setContextMenuPolicy(Qt::ActionsContextMenu);

    const QAbstractItemModel* model = view.model();
    const auto enable = [action, model] { action->setEnabled(model->rowCount() > 0); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, action, enable);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, action, enable);
    QObject::connect(model, &QAbstractItemModel::modelReset, action, enable);

    enable();
    return action;
}

} // namespace arcscope::gui
