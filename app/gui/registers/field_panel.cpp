#include "app/gui/registers/field_panel.h"

#include "app/gui/registers/register_grid.h"
#include "app/gui/registers/register_model.h"
#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/number_edit.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"

#include <QAbstractItemView>

namespace arcscope::gui {

using chip::Field;
using chip::Register;

namespace {

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(' ');
}

} // namespace

FieldPanel::FieldPanel(RegisterModel& model, RegisterGrid& grid, QBoxLayout::Direction direction)
    : m_model(model)
    , m_grid(grid)
    , m_title(makeLabel({}, TextStyle::Heading))
    , m_help(makeParagraph({}, TextStyle::Muted))
    , m_form(new QGridLayout)
    , m_fieldTitle(makeParagraph({}, TextStyle::Heading))
    , m_fieldHelp(makeParagraph({}))
{
    m_form->setColumnStretch(1, 1);
    m_form->setHorizontalSpacing(12);
    m_form->setVerticalSpacing(4);
    auto* fields = new QVBoxLayout;
    auto* help = new QVBoxLayout;
    const bool isWide = direction == QBoxLayout::LeftToRight;
    for (QLabel* label : {m_title, m_help})
        (isWide ? help : fields)->addWidget(label);
    fields->addLayout(m_form);
    help->addWidget(m_fieldTitle);
    help->addWidget(m_fieldHelp);
    help->addStretch();
    if (isWide)
        fields->addStretch();

    auto* page = new QBoxLayout(direction, this);
    page->setContentsMargins(12, 10, 12, 10);
    page->addLayout(fields, isWide ? 1 : 0);
    page->addSpacing(isWide ? 20 : 6);
    page->addLayout(help, 1);

    connect(&model, &RegisterModel::dataChanged, this, &FieldPanel::refresh);
    connect(&model, &RegisterModel::modelReset, this, &FieldPanel::refresh);
    connect(grid.selectionModel(), &QItemSelectionModel::currentChanged, this, &FieldPanel::refresh);
}

void FieldPanel::refresh()
{
    const RegisterSheet& sheet = m_model.sheet();
    if (sheet.registers.empty())
        return;
    const QModelIndex current = m_grid.currentIndex();
    if (!current.isValid()) // which leads here again
        return m_grid.setCurrentIndex(m_model.indexOf(chip::Reg::Configuration, chip::configuration::ET));

    const Register& reg = m_model.registerAt(current);
    std::vector<Row> rows;
    for (const Field* field : sheet.fieldsOf(reg))
        rows.push_back({field, sheet.whyHeld(reg.id, field->mask).isEmpty()});
    if (std::exchange(m_rows, rows) != rows)
        rebuild(reg);
    for (std::size_t i = 0; i < rows.size(); ++i)
        showValue(reg, *rows[i].field, m_editors[i]);
    explain(reg, m_model.fieldAt(current));
}

void FieldPanel::rebuild(const Register& reg)
{
    clearLayout(m_form);
    m_editors.clear();
    for (const Row& row : m_rows) {
        QLabel* name = makeLabel(row.field->name);
        QWidget* editor = makeEditor(reg, row);
        editor->setObjectName(row.field->name);
        editor->setAccessibleName(row.field->title);
        for (QWidget* widget : {static_cast<QWidget*>(name), editor})
            widget->setToolTip(plainToolTip(row.field->title + '\n' + row.field->help));
        m_form->addWidget(name, int(m_editors.size()), 0);
        m_form->addWidget(editor, int(m_editors.size()), 1);
        m_editors.push_back(editor);
    }
}

QWidget* FieldPanel::makeEditor(const Register& reg, const Row& row)
{
    if (!row.editable) {
        QLabel* label = makeLabel({});
        label->setMargin(3);
        return label;
    }
    const auto choose = [this, id = reg.id, field = row.field](int value) {
        m_grid.setCurrentIndex(m_model.indexOf(id, field->mask));
        Q_EMIT m_model.bitsChosen(id, field->mask, field->placed(value));
    };
    if (row.field->choices.empty()) {
        auto* number = new NumberEdit(0, row.field->largest());
        connect(number, &NumberEdit::numberEntered, this, choose);
        return number;
    }
    auto* box = new ChoiceBox;
    for (const chip::Choice& choice : row.field->choices)
        box->addItem(choice.meaning, choice.value);
    connect(box, &QComboBox::activated, this, [=] { choose(box->currentData().toInt()); });
    return box;
}

void FieldPanel::showValue(const Register& reg, const Field& field, QWidget* editor)
{
    const RegisterSheet& sheet = m_model.sheet();
    const int value = sheet.valueOf(reg, field);
    const QString meaning = sheet.meaningOf(reg, field);
    if (auto* box = qobject_cast<QComboBox*>(editor)) {
        const int wanted = sheet.isKnown(reg, field) ? box->findData(value) : -1;
        box->setPlaceholderText(meaning);
        if (!box->view()->isVisible()) // the user is choosing
            box->setCurrentIndex(wanted);
    } else if (auto* number = qobject_cast<NumberEdit*>(editor)) {
        number->present(value);
    } else {
        static_cast<QLabel*>(editor)->setText(meaning);
    }
}

void FieldPanel::explain(const Register& reg, const Field* field)
{
    const RegisterSheet& sheet = m_model.sheet();
    m_title->setText(reg.title);
    m_help->setText(sentences({reg.help, reg.readEffect, sheet.remarks[reg.id]}));
    m_fieldTitle->setText(field && field->mask != 0xFF ? field->name + ": " + field->title : QString());
    QString help;
    if (field) {
        const QString remark = sheet.remarkOn(reg, *field);
        help = (remark.isEmpty() ? remark : remark + "\n\n")
            + sentences({field->help, sheet.whyHeld(reg.id, field->mask)});
    }
    m_fieldHelp->setText(help);
    m_fieldTitle->setHidden(m_fieldTitle->text().isEmpty());
}

} // namespace arcscope::gui
