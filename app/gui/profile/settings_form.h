// A profile in human terms: a row for each setting that its chip has.
#pragma once

#include "core/chip/settings.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace arcscope::gui {

class ProfileDraft;

class SettingsForm : public QWidget {
public:
    explicit SettingsForm(ProfileDraft& draft);

private:
    void addIdentity();
    void addSetting(const chip::Setting& setting);
    QWidget* makeEditor(const chip::Setting& setting);
    void refresh();

    ProfileDraft& m_draft;
    QFormLayout* m_form;
    QLineEdit* m_name;
    QComboBox* m_chip;
    std::vector<std::pair<const chip::Setting*, QWidget*>> m_editors;
};

} // namespace arcscope::gui
