#include "app/gui/site/site_table.h"

#include "app/gui/diagnosis/diagnosis_view.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/tables/column_fitter.h"
#include "app/gui/tables/csv_export.h"
#include "app/gui/widgets/text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTableWidget>

namespace arcscope::gui {

SiteTable::SiteTable(Session& session, const QString& heading, const char* exportName,
                     const QStringList& columns, const QString& whenEmpty)
    : m_session(session)
    , m_table(new QTableWidget(0, int(columns.size())))
    , m_fitter(new ColumnFitter(*m_table))
    , m_emptiness(makeParagraph(whenEmpty, TextStyle::Muted))
{
    m_table->setAccessibleName(heading);
    m_table->setHorizontalHeaderLabels(columns);
    styleAsList(m_table);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    offerCsvExport(session, *m_table, exportName);
    m_emptiness->setAlignment(Qt::AlignCenter);
    m_emptiness->setMargin(24);
    connect(m_table, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        if (!m_isPresenting && item->flags().testFlag(Qt::ItemIsEditable))
            edited(item->row(), item->column(), item->text());
    });
    // An editor hands in its text when the current cell changes.
    connect(&session.documents(), &DocumentManager::aboutToReplace, this, [this] {
        if (m_table->isPersistentEditorOpen(m_table->currentItem()))
            m_table->setCurrentItem(nullptr);
    });
}

void SiteTable::layOut(const QList<QWidget*>& buttons)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(makeHeadingRow(m_table->accessibleName(), buttons));
    column->addWidget(m_table, 1);
    column->addWidget(m_emptiness, 1);
}

void SiteTable::present(const std::vector<QStringList>& rows, const std::function<bool(int)>& isEditable)
{
    const QScopedValueRollback presenting(m_isPresenting, true);
    m_table->setRowCount(int(rows.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            if (!m_table->item(row, column)) {
                auto* item = new QTableWidgetItem;
                item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, isEditable(column)));
                m_table->setItem(row, column, item);
            }
            m_table->item(row, column)->setText(rows[row][column]);
        }
    }
    m_fitter->fit();
    m_table->setVisible(!rows.empty());
    m_emptiness->setVisible(rows.empty());
}

} // namespace arcscope::gui
