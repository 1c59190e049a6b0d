#include "app/gui/comparison/comparison_panel.h"

#include "app/gui/diagnosis/diagnosis_view.h"
#include "app/gui/diagnosis/fact_list.h"
#include "app/gui/diagnosis/painter_canvas.h"
#include "app/gui/tables/column_fitter.h"
#include "app/gui/tables/csv_export.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/badge.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/analysis/comparison/comparison_texts.h"
#include "core/base/tr.h"

#include <QHeaderView>
#include <QScrollArea>
#include <QTableWidget>

namespace arcscope::gui {

namespace {

QTableWidget* makeComparisonTable(const QString& name)
{
    auto* table = new QTableWidget;
    table->setAccessibleName(name);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    styleAsList(table);
    table->horizontalHeader()->setStretchLastSection(true);
    return table;
}

void fillTable(QTableWidget* widget, ColumnFitter& fitter, const analysis::ComparisonTable& table)
{
    widget->clear();
    widget->setColumnCount(int(table.headings.size()));
    widget->setRowCount(int(table.rows.size()));
    widget->setHorizontalHeaderLabels(table.headings);
    for (int column = 0; column < widget->columnCount(); ++column) {
        const Qt::Alignment alignment =
            Qt::AlignVCenter | (table.isFigure(column) ? Qt::AlignRight : Qt::AlignLeft);
        widget->horizontalHeaderItem(column)->setTextAlignment(alignment);
        for (int row = 0; row < widget->rowCount(); ++row) {
            const auto& [text, change] = table.rows[row][column];
            auto* item = new QTableWidgetItem(text);
            item->setTextAlignment(alignment);
            if (isClear(change)) {
                QFont bold = widget->font();
                bold.setBold(true);
                item->setFont(bold);
                item->setForeground(colour(toneOf(inkOf(change))));
            }
            widget->setItem(row, column, item);
        }
    }
    fitter.reset();
    fitter.fit();
}

} // namespace

ComparisonPanel::ComparisonPanel(Session& session)
    : m_result(new Badge)
    , m_headline(makeParagraph({}, TextStyle::Heading))
    , m_network(makeComparisonTable(Tr::tr("The network")))
    , m_nodes(makeComparisonTable(Tr::tr("Nodes")))
    , m_networkFitter(new ColumnFitter(*m_network))
    , m_nodesFitter(new ColumnFitter(*m_nodes))
    , m_lists(new QVBoxLayout)
    , m_export(offerCsvExport(session, *m_nodes, "compared-nodes"))
{
    offerCsvExport(session, *m_network, "compared-network");
    m_headline->setObjectName("comparisonHeadline");
    m_network->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_result);
    heading->addWidget(m_headline, 1);

    auto* lists = new QWidget;
    lists->setAccessibleName(Tr::tr("What changed"));
    lists->setLayout(m_lists);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(10);
    grid->addLayout(heading, 0, 0, 1, 2);
    grid->addWidget(m_network, 1, 0);
    grid->addWidget(makeScrolled(lists), 1, 1);
    grid->addWidget(m_nodes, 2, 0, 1, 2);
    grid->addWidget(makeLabel(analysis::explainNodeTable(), TextStyle::Muted), 3, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(2, 1);
}

void ComparisonPanel::present(const analysis::Comparison& comparison)
{
    const Tone tone = toneOf(inkOf(comparison.overall()));
    m_result->present(describe(comparison.overall()), signNameOf(tone), tone);
    m_result->setVisible(isClear(comparison.overall()));
    setMessage(m_headline, comparison.headline());
    fillTable(m_nodes, *m_nodesFitter, nodeTable(comparison));
    fillTable(m_network, *m_networkFitter, networkTable(comparison));
    m_network->setFixedSize(m_networkFitter->wantedWidth() + 4,
                            m_network->verticalHeader()->length()
                                + m_network->horizontalHeader()->sizeHint().height() + 4);

    clearLayout(m_lists);
    for (const auto& [title, lines] : changeLists(comparison)) {
        QLabel* text = makeSelectableText();
        setBullets(text, lines);
        m_lists->addWidget(makeLabel(title, TextStyle::Heading));
        m_lists->addWidget(text);
        m_lists->addSpacing(6);
    }
    m_lists->addStretch(1);
}

} // namespace arcscope::gui
