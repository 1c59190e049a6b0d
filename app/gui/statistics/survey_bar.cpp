#include "app/gui/statistics/survey_bar.h"

#include "app/gui/session/display_filter.h"
#include "app/gui/session/session.h"
#include "app/gui/statistics/survey.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace arcscope::gui {

SurveyBar::SurveyBar(Session& session, QList<Survey*> surveys)
    : m_session(session)
    , m_surveys(std::move(surveys))
    , m_row(new QHBoxLayout(this))
    , m_scope(makeLabel({}))
    , m_clear(new QPushButton(Tr::tr("Clear Filter")))
    , m_progress(new QProgressBar)
    , m_pause(new QPushButton)
{
    m_progress->setAccessibleName(Tr::tr("Share of the trace that is counted"));
    m_progress->setFixedWidth(14 * fontMetrics().horizontalAdvance('0'));
    m_pause->setToolTip(Tr::tr("Holds these figures still. A capture goes on."));
    m_scope->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_scope->setMinimumHeight(m_clear->sizeHint().height());
    m_row->setContentsMargins(12, 4, 8, 4);
    m_row->addWidget(m_clear);
    m_row->addWidget(m_scope, 1);
    m_row->addWidget(m_progress);
    m_row->addWidget(m_pause);

    connect(m_clear, &QPushButton::clicked, this, [this] { m_session.filter().set({}); });
    connect(m_pause, &QPushButton::clicked, this, [this] {
        const bool pause = !m_surveys.first()->isPaused();
        for (Survey* survey : std::as_const(m_surveys))
            survey->setPaused(pause);
    });
    for (const Survey* survey : std::as_const(m_surveys))
        connect(survey, &Survey::progressed, this, &SurveyBar::refresh);
    refresh();
}

QWidget* SurveyBar::addSetting(const QString& label, QWidget* control)
{
    auto* setting = new QWidget;
    auto* parts = new QHBoxLayout(setting);
    parts->setContentsMargins(10, 0, 0, 0);
    if (!label.isEmpty()) {
        parts->addWidget(makeLabel(label));
        control->setAccessibleName(label);
    }
    parts->addWidget(control);
    m_row->addWidget(setting);
    return setting;
}

EmptyState::Explanation SurveyBar::whyEmpty(EmptyState::Explanation ownReason) const
{
    const Survey& survey = *m_surveys.first();
    if (!survey.hasReported() || survey.percent())
        return {"waiting", survey.isPaused() ? Tr::tr("Paused") : Tr::tr("Counting"),
                Tr::tr("Results appear here as the trace is read.")};
    if (m_session.filter().current().isEmpty())
        return ownReason;
    return {ownReason.iconName, ownReason.title,
            Tr::tr("Only the packets that match the filter are counted."), Tr::tr("Count All Packets"),
            [this] { m_session.filter().set({}); }};
}

void SurveyBar::refresh()
{
    const filter::Filter& filter = m_session.filter().current();
    m_clear->setVisible(!filter.isEmpty());
    m_scope->setText(filter.isEmpty() ? Tr::tr("All packets. A filter set under Packets applies here too.")
                                      : Tr::tr("Only packets that match %1").arg(filter.text().simplified()));
    m_scope->setToolTip(plainToolTip(filter.text()));

    std::optional<int> least;
    for (const Survey* survey : std::as_const(m_surveys)) {
        if (const std::optional<int> percent = survey->percent())
            least = std::min(*percent, least.value_or(100));
    }
    m_progress->setValue(least.value_or(0));
    m_progress->setVisible(least.has_value());
    const Survey& survey = *m_surveys.first();
    m_pause->setText(survey.isPaused() ? Tr::tr("Resume") : Tr::tr("Pause"));
    m_pause->setVisible(least || survey.isPaused() || (survey.hasReported() && !survey.isComplete()));
}

} // namespace arcscope::gui
