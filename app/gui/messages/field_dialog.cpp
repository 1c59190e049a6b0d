#include "app/gui/messages/field_dialog.h"

#include "app/gui/session/display_filter.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QCompleter>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace arcscope::gui {

FieldDialog::FieldDialog(Session& session, QWidget* parent)
    : QDialog(parent)
    , m_session(session)
    , m_field(new QLineEdit("bacapp.present_value.real"))
    , m_condition(new QLineEdit)
    , m_problem(makeParagraph({}))
{
    setWindowTitle(Tr::tr("Plot a Field"));
    setAttribute(Qt::WA_DeleteOnClose);
    QStringList names;
    for (const decode::NamedField& field : decode::NamedField::all(session.messages().description())) {
        if (statistics::isNumeric(field))
            names << field.name();
    }
    if (!session.messages().description().isEmpty())
        m_field->setText(names.first());
    auto* completer = new QCompleter(names, this);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    m_field->setCompleter(completer);
    m_field->selectAll();
    m_field->setAccessibleName(Tr::tr("Field"));
    m_condition->setAccessibleName(Tr::tr("Only where"));
    m_condition->setPlaceholderText(Tr::tr("A filter, such as %1").arg("bacapp.instance_number == 101"));
    m_condition->setMinimumWidth(52 * fontMetrics().horizontalAdvance('0'));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(Tr::tr("Plot"), QDialogButtonBox::AcceptRole);
    auto* form = new QFormLayout(this);
    form->addRow(m_field->accessibleName(), m_field);
    form->addRow(m_condition->accessibleName(), m_condition);
    form->addRow(m_problem);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void FieldDialog::accept()
{
    QLineEdit* suspect = m_field;
    try {
        const decode::NamedField field =
            statistics::parseNumericField(m_field->text(), m_session.messages().description());
        suspect = m_condition;
        Q_EMIT chosen(statistics::FieldProbe{field, m_session.filter().compile(m_condition->text())});
        QDialog::accept();
    } catch (const Error& error) {
        setMessage(m_problem, error.at(suspect->accessibleName()).text());
        suspect->setFocus();
    }
}

} // namespace arcscope::gui
