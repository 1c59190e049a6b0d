#include "app/gui/profile/settings_form.h"

#include "app/gui/profile/profile_draft.h"
#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/number_edit.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QCheckBox>
#include <QFormLayout>

namespace arcscope::gui {

using chip::Profile;
using chip::Setting;

namespace {

NumberEdit* makeNumberEditor(const Setting& setting)
{
    if (setting.key != "node_id")
        return new NumberEdit(setting.parse);
    auto* id = new NumberEdit(
        [&](const QString& text) { return text.trimmed().isEmpty() ? 0 : setting.parse(text); });
    id->setPlaceholderText(setting.describe({}));
    return id;
}

void showSetting(const Setting& setting, const Profile& profile, QWidget* editor)
{
    const std::optional<int> value = setting.get(profile);
    if (auto* flag = qobject_cast<QCheckBox*>(editor)) {
        flag->setChecked(value == 1);
    } else if (auto* box = qobject_cast<QComboBox*>(editor)) {
        int row = 0;
        for (const chip::Choice& choice : setting.choicesIn(profile))
            box->setItemText(row++, choice.meaning);
        box->setPlaceholderText(setting.describe(profile));
        box->setCurrentIndex(value ? box->findData(*value) : -1);
    } else {
        static_cast<NumberEdit*>(editor)->present(value.value_or(0),
                                                  value ? setting.describe(profile) : QString());
    }
}

} // namespace

SettingsForm::SettingsForm(ProfileDraft& draft)
    : m_draft(draft)
    , m_form(new QFormLayout(this))
    , m_name(new QLineEdit)
    , m_chip(new ChoiceBox)
{
    m_form->setContentsMargins(12, 10, 12, 10);
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    addIdentity();
    std::optional<Setting::Group> group;
    for (const Setting& setting : chip::allSettings()) {
        if (std::exchange(group, setting.group) != setting.group) {
            QLabel* heading = makeLabel(title(setting.group), TextStyle::Heading);
            heading->setContentsMargins(0, 8, 0, 0);
            m_form->addRow(heading);
        }
        addSetting(setting);
    }
    connect(&draft, &ProfileDraft::changed, this, &SettingsForm::refresh);
    refresh();
}

void SettingsForm::addIdentity()
{
    m_name->setObjectName("name");
    m_chip->setObjectName("chip");
    for (const chip::Model model : chip::allModels)
        m_chip->addItem(title(model));
    m_form->addRow(Tr::tr("Name"), m_name);
    m_form->addRow(Tr::tr("Chip"), m_chip);
    connect(m_name, &QLineEdit::textEdited, this,
            [this](const QString& name) { m_draft.change([&](Profile& profile) { profile.name = name; }); });
    connect(m_chip, &QComboBox::activated, this, [this](int index) {
        m_draft.change([&](Profile& profile) { profile.setModel(chip::allModels[index]); });
    });
}

void SettingsForm::addSetting(const Setting& setting)
{
    QWidget* editor = makeEditor(setting);
    editor->setObjectName(setting.key);
    editor->setAccessibleName(setting.title);
    editor->setAccessibleDescription(setting.help);
    editor->setToolTip(plainToolTip(setting.help));
    if (setting.isFlag())
        m_form->addRow(editor);
    else
        m_form->addRow(setting.title, editor);
    m_editors.emplace_back(&setting, editor);
}

QWidget* SettingsForm::makeEditor(const Setting& setting)
{
    const auto choose = [this, &setting](int value) {
        m_draft.change([&](Profile& profile) { setting.set(profile, value); });
    };
    if (setting.isFlag()) {
        auto* flag = new QCheckBox(setting.title);
        connect(flag, &QCheckBox::clicked, this, choose);
        return flag;
    }
    if (setting.choices.empty()) {
        NumberEdit* number = makeNumberEditor(setting);
        connect(number, &NumberEdit::numberEntered, this, choose);
        return number;
    }
    auto* box = new ChoiceBox;
    for (const chip::Choice& choice : setting.choices)
        box->addItem(choice.meaning, choice.value);
    connect(box, &QComboBox::activated, this, [=] { choose(box->currentData().toInt()); });
    return box;
}

void SettingsForm::refresh()
{
    const Profile& profile = m_draft.profile();
    if (m_name->text() != profile.name)
        m_name->setText(profile.name);
    m_chip->setCurrentText(title(profile.model));
    for (const auto& [setting, editor] : m_editors) {
        m_form->setRowVisible(editor, setting->isOfferedIn(profile));
        showSetting(*setting, profile, editor);
    }
}

} // namespace arcscope::gui
