#include "app/gui/profile/comparison_panel.h"

#include "app/gui/profile/profile_draft.h"
#include "app/gui/widgets/empty_state.h"
#include "core/base/printable.h"
#include "core/base/tr.h"
#include "core/chip/settings.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace arcscope::gui {

ComparisonPanel::ComparisonPanel(const ProfileDraft& draft)
    : m_draft(draft)
    , m_noDifferences(new EmptyState)
    , m_table(new QTreeWidget)
{
    m_table->setAccessibleName(Tr::tr("Differences"));
    m_table->setRootIsDecorated(false);
    m_table->setAlternatingRowColors(true);
    m_table->setStyleSheet("QTreeView::item { padding: 3px; }");
    m_table->header()->setSectionResizeMode(QHeaderView::Stretch);
    addWidget(m_noDifferences);
    addWidget(m_table);
    connect(&draft, &ProfileDraft::changed, this, &ComparisonPanel::refresh);
    refresh();
}

void ComparisonPanel::compareWith(const chip::Profile& other, const QString& title)
{
    m_other = other;
    m_title = title;
    m_table->setHeaderLabels({Tr::tr("Setting"), Tr::tr("This profile"), printable(title)});
    refresh();
}

void ComparisonPanel::refresh()
{
    if (!m_other) {
        m_noDifferences->explain({"profile", Tr::tr("Nothing to compare with"),
                                  Tr::tr("Choose a preset, a file or the adapter under Compare With.")});
        return;
    }
    const auto orDash = [](const QString& text) { return text.isEmpty() ? "–" : text; };
    m_table->clear();
    for (const auto& [what, first, second] : compare(m_draft.profile(), *m_other))
        m_table->addTopLevelItem(new QTreeWidgetItem({what, orDash(first), orDash(second)}));
    m_noDifferences->explain({"good", Tr::tr("The two profiles set the chip up alike."), m_title});
    setCurrentIndex(m_table->topLevelItemCount() > 0 ? 1 : 0);
}

} // namespace arcscope::gui
