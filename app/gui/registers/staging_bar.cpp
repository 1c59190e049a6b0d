#include "app/gui/registers/staging_bar.h"

#include "app/gui/registers/live_chip.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/parts.h"
#include "core/base/tr.h"

#include <QListWidget>

namespace arcscope::gui {

namespace {

struct StagingLine {
    QString text;
    QIcon sign;
};

std::vector<StagingLine> outcomeLines(const editor::EditOutcome& outcome)
{
    std::vector<StagingLine> lines;
    if (!outcome.problem.isEmpty())
        lines.push_back({outcome.problem, signOf(Tone::Error)});
    for (const editor::CheckedWrite& write : outcome.writes) {
        const Tone tone = write.readBack ? (write.wasKept ? Tone::Good : Tone::Error) : Tone::Accent;
        if (describe(write) != outcome.problem)
            lines.push_back({describe(write), signOf(tone)});
    }
    return lines;
}

std::vector<StagingLine> stagingLines(const LiveChip& chip, const editor::Assessment& assessment)
{
    if (chip.isBusy())
        return {{Tr::tr("Waiting for the adapter…"), icon("waiting", Tone::Muted)}};
    const std::optional<editor::EditOutcome>& last = chip.lastOutcome();
    if (last && (!last->problem.isEmpty() || (chip.staged().empty() && !last->writes.empty())))
        return outcomeLines(*last);
    if (chip.staged().empty()) {
        return {
            {Tr::tr("Nothing is staged. Double-click a bit, or choose a field's value. Nothing is written "
                    "before Apply."),
             icon("info", Tone::Muted)}};
    }
    std::vector<StagingLine> lines;
    if (!assessment.refusal.isEmpty())
        lines.push_back({assessment.refusal, signOf(Tone::Error)});
    for (const QString& change : describe(chip.staged(), *chip.state()))
        lines.push_back({change, icon("registers", Tone::Warning)});
    for (const QString& warning : assessment.warnings)
        lines.push_back({warning, signOf(Tone::Warning)});
    return lines;
}

} // namespace

StagingBar::StagingBar(LiveChip& chip)
    : m_chip(chip)
    , m_lines(new QListWidget)
    , m_apply(makeButton(Tr::tr("Apply"), [this] { m_chip.apply(); }))
    , m_discard(makeButton(Tr::tr("Discard"), [this] { m_chip.replaceStaged({}); }))
    , m_undo(makeButton(Tr::tr("Undo"), [this] { m_chip.undo(); }))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_lines->setAccessibleName(Tr::tr("Staged changes"));
    m_lines->setSelectionMode(QAbstractItemView::NoSelection);
    m_lines->setWordWrap(true);
    m_lines->setIconSize({fontMetrics().height() + 2, fontMetrics().height() + 2});
    m_lines->setFixedHeight(7 * fontMetrics().height());
    m_apply->setShortcut(Qt::CTRL | Qt::Key_Return);
    m_undo->setShortcut(QKeySequence::Undo);
    m_undo->setToolTip(Tr::tr("Undo the last change that was applied"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 6, 12, 4);
    row->addWidget(m_lines, 1);
    for (QPushButton* button : {m_apply, m_discard, m_undo})
        row->addWidget(button, 0, Qt::AlignTop);
    connect(&chip, &LiveChip::changed, this, &StagingBar::refresh);
}

void StagingBar::refresh()
{
    if (!m_chip.state())
        return;
    const editor::Assessment assessment = assess(*m_chip.state(), m_chip.staged());
    const bool hasChanges = !m_chip.staged().empty() && !m_chip.isBusy();
    m_apply->setEnabled(hasChanges && assessment.refusal.isEmpty());
    m_discard->setEnabled(hasChanges);
    m_undo->setEnabled(m_chip.canUndo() && !m_chip.isBusy());

    const std::vector<StagingLine> lines = stagingLines(m_chip, assessment);
    if (std::ranges::equal(lines, m_texts, {}, &StagingLine::text))
        return;
    m_texts.clear();
    m_lines->clear();
    for (const StagingLine& line : lines) {
        m_texts += line.text;
        m_lines->addItem(new QListWidgetItem(line.sign, line.text));
    }
}

} // namespace arcscope::gui
