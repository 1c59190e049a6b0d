#include "app/gui/registers/command_panel.h"

#include "app/gui/registers/live_chip.h"
#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QCheckBox>

namespace arcscope::gui {

CommandPanel::CommandPanel(LiveChip& chip)
    : m_chip(chip)
    , m_names(new ChoiceBox)
    , m_help(makeParagraph({}, TextStyle::Muted))
    , m_options(new QVBoxLayout)
    , m_assessment(makeParagraph({}))
    , m_give(makeButton({}, [this] { chosen() ? m_chip.give(m_value) : m_chip.reset(); }))
{
    m_names->setAccessibleName(Tr::tr("Command"));
    m_names->setMaxVisibleItems(16);
    m_give->setObjectName("give");

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(12, 10, 12, 10);
    page->setSpacing(8);
    page->addWidget(m_names);
    page->addWidget(m_help);
    page->addLayout(m_options);
    page->addWidget(m_give, 0, Qt::AlignLeft);
    page->addWidget(m_assessment);
    page->addStretch();

    connect(m_names, &QComboBox::currentIndexChanged, this, &CommandPanel::offerOptions);
    connect(&chip, &LiveChip::changed, this, [this] {
        listCommands();
        showAssessment();
    });
}

const chip::Command* CommandPanel::chosen() const
{
    const auto index = std::size_t(m_names->currentIndex());
    return index < m_commands.size() ? m_commands[index] : nullptr;
}

void CommandPanel::listCommands()
{
    if (!m_chip.state() || m_commands == commandsOf(m_chip.state()->model))
        return;
    m_commands = commandsOf(m_chip.state()->model);
    m_names->clear();
    for (const chip::Command* command : m_commands)
        m_names->addItem(command->title);
    m_names->addItem(Tr::tr("Software Reset"));
}

void CommandPanel::offerOptions()
{
    clearLayout(m_options);
    const chip::Command* command = chosen();
    m_help->setText(command ? command->help
                            : Tr::tr("Stops the core with the RESET bit of the configuration."));
    if (command) {
        m_value = command->code;
        for (const chip::Field& option : command->options)
            m_options->addWidget(makeOption(option));
    }
    showAssessment();
}

QWidget* CommandPanel::makeOption(const chip::Field& option)
{
    const auto choose = [this, &option](int value) {
        m_value = (m_value & ~option.mask) | option.placed(value);
        showAssessment();
    };
    if (option.largest() == 1) {
        auto* flag = new QCheckBox(option.title);
        connect(flag, &QCheckBox::toggled, this, choose);
        return flag;
    }
    auto* box = new ChoiceBox;
    box->setAccessibleName(option.title);
    for (int value = 0; value <= option.largest(); ++value)
        box->addItem(option.title + ' ' + QString::number(value));
    connect(box, &QComboBox::currentIndexChanged, this, choose);
    return box;
}

void CommandPanel::showAssessment()
{
    const std::optional<editor::ChipState>& state = m_chip.state();
    if (!state)
        return;
    const editor::Assessment assessment = chosen() ? assessCommand(*state, m_value) : assessReset(*state);
    m_assessment->setText(assessment.refusal + assessment.warnings.join(' '));
    m_give->setText(chosen() ? Tr::tr("Run Command %1").arg(hexByte(m_value)) : Tr::tr("Reset"));
    m_give->setEnabled(assessment.refusal.isEmpty());
}

} // namespace arcscope::gui
