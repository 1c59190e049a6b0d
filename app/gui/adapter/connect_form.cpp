#include "app/gui/adapter/connect_form.h"

#include "app/gui/widgets/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "device/providers/providers.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRadioButton>

namespace arcscope::gui {

using source::Option;

namespace {

std::vector<Option> optionsToOffer(const source::SourceOptions& options)
{
    const source::Provider& provider = providers::providerOf(options);
    try {
        return provider.optionsFor(options);
    } catch (const Error&) { // a scenario's file has gone, and starting it says so
        return {};
    }
}

} // namespace

ConnectForm::ConnectForm(source::SourceOptions options)
    : m_options(std::move(options))
    , m_page(new QVBoxLayout(this))
    , m_problem(makeParagraph({}))
{
    m_page->setContentsMargins({});
    m_page->setSpacing(10);
    buildForm();
    m_problem->setMinimumSize(80 * fontMetrics().averageCharWidth(), 2 * fontMetrics().lineSpacing());
    m_page->addWidget(m_problem);
    readForm();
}

void ConnectForm::buildForm()
{
    m_form = new QWidget;
    m_page->insertWidget(0, m_form);
    auto* column = new QVBoxLayout(m_form);
    column->setContentsMargins({});
    column->setSpacing(m_page->spacing());

    auto* form = new QFormLayout;
    for (const Option& option : optionsToOffer(m_options)) {
        if (!option.choices.empty() && !option.choices.front().explanation.isEmpty()) {
            column->addWidget(makeLabel(option.hint, TextStyle::Heading));
            column->addLayout(makeExplainedChoice(option));
        } else if (!option.label.isEmpty()) {
            addRow(*form, option);
        }
    }
    column->addWidget(makeLabel(Tr::tr("Line settings"), TextStyle::Heading));
    column->addLayout(form);
}

// A logic analyzer and a USB22 refuse each other's options, so the form starts afresh.
void ConnectForm::followTap()
{
    source::SourceOptions fresh{.device = m_options.device, .tap = m_options.tap};
    try {
        if (!fresh.tap)
            fresh = providers::providerOf(fresh).describe(fresh).options;
    } catch (const Error&) { // starting it says what is wrong
    }
    fresh.waitForLine = m_options.waitForLine;
    fresh.fast = m_options.fast;
    m_options = fresh;

    m_readers.clear();
    delete m_form;
    buildForm();
    readForm();
    m_form->show();
    Q_EMIT rebuilt();
}

QLayout* ConnectForm::makeExplainedChoice(const Option& option)
{
    auto* group = new QButtonGroup(this);
    auto* list = new QVBoxLayout;
    list->setSpacing(0);
    for (const auto& [value, label, explanation] : option.choices) {
        auto* button = new QRadioButton(label);
        button->setObjectName(value);
        button->setAccessibleDescription(explanation);
        button->setChecked(option.get(m_options) == value);
        group->addButton(button);
        QLabel* effect = makeLabel(explanation, TextStyle::Muted);
        effect->setContentsMargins(21, 0, 0, 10);
        list->addWidget(button);
        list->addWidget(effect);
    }
    connect(group, &QButtonGroup::buttonToggled, this, &ConnectForm::readForm);
    m_readers.emplace_back([this, option, group] {
        if (!group->checkedButton())
            throw Error(Error::Kind::Input, Tr::tr("Choose one to continue.")).at(option.plainLabel());
        option.set(m_options, group->checkedButton()->objectName());
    });
    return list;
}

void ConnectForm::addRow(QFormLayout& form, const Option& option)
{
    if (option.flag)
        form.addRow(QString(), makeCheckBox(option));
    else
        form.addRow(option.label, option.choices.empty() ? makeLineEdit(option) : makeComboBox(option));
    if (option.hint.isEmpty())
        return;
    QLabel* hint = makeParagraph(option.hint, TextStyle::Muted);
    hint->setMinimumWidth(80 * fontMetrics().averageCharWidth()); // or its row is as high as a narrow column
    form.addRow(QString(), hint);
}

QWidget* ConnectForm::makeCheckBox(const Option& option)
{
    auto* box = new QCheckBox(option.label);
    box->setChecked(m_options.*option.flag);
    box->setObjectName(option.key());
    connect(box, &QCheckBox::toggled, this, &ConnectForm::readForm);
    if (option.flag == &source::SourceOptions::tap) // queued, because the box is deleted with the form
        connect(box, &QCheckBox::toggled, this, &ConnectForm::followTap, Qt::QueuedConnection);
    m_readers.emplace_back([this, flag = option.flag, box] { m_options.*flag = box->isChecked(); });
    return box;
}

QWidget* ConnectForm::makeComboBox(const Option& option)
{
    auto* box = new QComboBox;
    box->setObjectName(option.key());
    if (!option.automaticLabel.isEmpty())
        box->addItem(option.automaticLabel, Option::automatic);
    for (const Option::Choice& choice : option.choices)
        box->addItem(choice.label, choice.value);
    box->setCurrentIndex(box->findData(option.get(m_options)));
    connect(box, &QComboBox::currentIndexChanged, this, &ConnectForm::readForm);
    m_readers.emplace_back([this, option, box] { option.set(m_options, box->currentData().toString()); });
    return box;
}

QWidget* ConnectForm::makeLineEdit(const Option& option)
{
    const QString value = option.get(m_options);
    auto* edit = new QLineEdit(source::isAutomatic(value) ? QString() : value);
    edit->setObjectName(option.key());
    edit->setPlaceholderText(option.automaticLabel);
    connect(edit, &QLineEdit::textChanged, this, &ConnectForm::readForm);
    m_readers.emplace_back([this, option, edit] {
        try {
            option.set(m_options, edit->text().trimmed().isEmpty() ? Option::automatic : edit->text());
        } catch (const Error& error) {
            throw error.at(option.plainLabel());
        }
    });
    return edit;
}

void ConnectForm::readForm()
{
    QString problem;
    for (const auto& read : m_readers) {
        try {
            read();
        } catch (const Error& error) {
            problem = error.text();
        }
    }
    setMessage(m_problem, problem);
    m_isComplete = problem.isEmpty();
    Q_EMIT changed();
}

} // namespace arcscope::gui
