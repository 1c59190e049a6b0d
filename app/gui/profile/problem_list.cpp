#include "app/gui/profile/problem_list.h"

#include "app/gui/profile/profile_draft.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

namespace arcscope::gui {

ProblemList::ProblemList(ProfileDraft& draft)
    : m_draft(draft)
    , m_rows(new QGridLayout)
{
    setAccessibleName(Tr::tr("Problems"));
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setWidget(new QWidget);
    widget()->setLayout(m_rows);
    m_rows->setContentsMargins(12, 4, 12, 4);
    m_rows->setVerticalSpacing(4);
    m_rows->setColumnStretch(1, 1);
    connect(&draft, &ProfileDraft::changed, this, &ProblemList::refresh);
    refresh();
}

void ProblemList::refresh()
{
    clearLayout(m_rows);
    int row = 0;
    const auto addLine = [&](Tone tone, const QString& text) {
        m_rows->addWidget(new IconLabel(fontMetrics().height() + 2, signOf(tone)), row, 0);
        m_rows->addWidget(makeParagraph(text), row++, 1);
    };
    for (const chip::Problem& problem : m_draft.problems()) {
        if (problem.fix) {
            QPushButton* fix = makeButton(problem.fixTitle, [this, problem] { m_draft.change(problem.fix); });
            fix->setAccessibleDescription(problem.message);
            m_rows->addWidget(fix, row, 2);
        } else {
            m_rows->addWidget(makeLabel(problem.fixTitle, TextStyle::Muted), row, 2);
        }
        if (problem.isError())
            addLine(Tone::Error, Tr::tr("Error: %1").arg(problem.message));
        else
            addLine(Tone::Warning, Tr::tr("Warning: %1").arg(problem.message));
    }
    if (row == 0)
        addLine(Tone::Good, Tr::tr("The settings follow all rules of the datasheet."));
    setFixedHeight(std::min(row, 3) * (2 * fontMetrics().height() + 4) + 8);
}

} // namespace arcscope::gui
