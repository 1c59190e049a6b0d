#include "app/gui/widgets/number_edit.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/error.h"
#include "core/base/typed.h"

#include <QAction>
#include <QToolTip>

namespace arcscope::gui {

NumberEdit::NumberEdit(Parser parse)
    : m_parse(std::move(parse))
    , m_sign(addAction(signOf(Tone::Error), TrailingPosition))
{
    m_sign->setVisible(false);
    connect(this, &QLineEdit::textEdited, this, &NumberEdit::read);
    connect(this, &QLineEdit::editingFinished, this, &NumberEdit::finish);
}

NumberEdit::NumberEdit(int minimum, int maximum)
    : NumberEdit([=](const QString& text) { return int(typed::integer(text, minimum, maximum)); })
{
}

void NumberEdit::present(int number, const QString& text)
{
    if (std::exchange(m_number, number) == number)
        return;
    m_text = text;
    m_problem.clear();
    m_sign->setVisible(false);
    setText(text);
}

QSize NumberEdit::sizeHint() const
{
    return {9 * fontMetrics().horizontalAdvance('0'), QLineEdit::sizeHint().height()};
}

void NumberEdit::read()
{
    try {
        m_number = m_parse(text());
        m_text = text();
        m_problem.clear();
    } catch (const Error& error) {
        m_problem = error.text();
    }
    m_sign->setVisible(!m_problem.isEmpty());
    m_sign->setToolTip(plainToolTip(m_problem));
    if (m_problem.isEmpty())
        Q_EMIT numberEntered(*m_number);
}

// Restores the last valid number, so that the field always shows the value in use.
void NumberEdit::finish()
{
    if (m_problem.isEmpty())
        return;
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainToolTip(std::exchange(m_problem, {})), this);
    m_sign->setVisible(false);
    setText(m_text);
}

} // namespace arcscope::gui
