#include "app/gui/diagnosis/diagnosis_view.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/diagnostician.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/empty_state.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTableView>

namespace arcscope::gui {

QScrollArea* makeScrolled(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setBackgroundRole(QPalette::Base);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setAccessibleName(content->accessibleName());
    area->setWidget(content);
    content->setBackgroundRole(QPalette::Base);
    return area;
}

QPushButton* makeButton(QAction* action)
{
    auto* button = new QPushButton;
    const auto follow = [button, action] {
        button->setText(action->iconText());
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
    };
    follow();
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

QBoxLayout* makeHeadingRow(const QString& heading, const QList<QWidget*>& controls)
{
    auto* row = new QHBoxLayout;
    row->setContentsMargins(12, 6, 12, 6);
    row->setSpacing(6);
    row->addWidget(makeLabel(heading, TextStyle::Heading), 1);
    for (QWidget* control : controls)
        row->addWidget(control);
    return row;
}

void styleAsList(QTableView* table)
{
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setAlternatingRowColors(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 7);
    table->horizontalHeader()->setHighlightSections(false);
}

DiagnosisView::DiagnosisView(Session& session, const QString& title, const QString& iconName)
    : m_session(session)
    , m_iconName(iconName)
    , m_emptiness(new EmptyState)
    , m_pages(new QStackedWidget)
{
    setWindowTitle(title);
    m_pages->addWidget(m_emptiness);
    connect(&session.diagnostician(), &Diagnostician::changed, this, &DiagnosisView::refresh);
    connect(&session.capture(), &CaptureController::changed, this, &DiagnosisView::refresh);
}

void DiagnosisView::layOut(QBoxLayout* bar, QWidget* content)
{
    bar->setContentsMargins(12, 6, 8, 6);
    bar->setSpacing(8);
    m_pages->addWidget(content);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(bar);
    column->addWidget(m_pages, 1);
}

void DiagnosisView::refresh()
{
    if (!isVisible())
        return;
    const Diagnostician& diagnostician = m_session.diagnostician();
    const bool filled = present(*diagnostician.diagnosis(), *m_emptiness);
    if (!diagnostician.hasRecords()) {
        const bool waits =
            m_session.capture().isRunning() || !diagnostician.isUpToDate() || diagnostician.percentRead();
        const bool hasTrace =
            m_session.documents().current() && !m_session.documents().current()->snapshot().empty();
        m_emptiness->explain({waits ? "waiting" : m_iconName,
                              hasTrace ? Tr::tr("Analysing") : Tr::tr("Nothing has been observed yet"),
                              waits ? Tr::tr("This view fills as the records come in.")
                                    : Tr::tr("Open another file, or start a capture.")});
    }
    m_pages->setCurrentIndex(filled && diagnostician.hasRecords() ? 1 : 0);
}

void DiagnosisView::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace arcscope::gui
