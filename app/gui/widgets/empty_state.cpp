#include "app/gui/widgets/empty_state.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/text.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace arcscope::gui {

EmptyState::EmptyState()
    : m_icon(new IconLabel(44))
    , m_title(makeParagraph({}, TextStyle::Heading))
    , m_advice(makeParagraph({}, TextStyle::Muted))
    , m_progress(new QProgressBar)
    , m_button(new QPushButton)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_title->setAlignment(Qt::AlignCenter);
    m_advice->setAlignment(Qt::AlignCenter);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(260, 8);
    connect(m_button, &QPushButton::clicked, this, [this] {
        const std::function<void()> action = m_action; // it may lead to another explain()
        action();
    });

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addStretch(2);
    layout->addWidget(m_icon, 0, Qt::AlignHCenter);
    layout->addWidget(m_title);
    layout->addWidget(m_advice);
    layout->addWidget(m_progress, 0, Qt::AlignHCenter);
    layout->addWidget(m_button, 0, Qt::AlignHCenter);
    layout->addStretch(3);
}

void EmptyState::explain(const Explanation& explanation)
{
    m_icon->setIcon(icon(explanation.iconName, Tone::Muted));
    setMessage(m_title, explanation.title);
    setMessage(m_advice, explanation.advice, LineBreaks::All);
    m_progress->setValue(explanation.percent.value_or(0));
    m_progress->setVisible(explanation.percent.has_value());
    m_action = explanation.action;
    m_button->setText(explanation.actionText);
    m_button->setVisible(bool(m_action));
}

} // namespace arcscope::gui
