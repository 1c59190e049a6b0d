#include "app/gui/window/preferences.h"

#include "app/gui/settings/user_settings.h"
#include "app/gui/theme/theme.h"
#include "app/gui/widgets/text.h"
#include "core/base/language.h"
#include "core/base/tr.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace arcscope::gui {

namespace {

constexpr auto languageKey = "window/language";

QComboBox* makeThemeChoice()
{
    auto* box = new QComboBox;
    box->setObjectName("theme");
    box->addItems({Tr::tr("As the desktop"), Tr::tr("Light"), Tr::tr("Dark")}); // in the order of Theme
    box->setCurrentIndex(int(chosenTheme()));
    // Queued, because the new style replaces the list that is still reporting the click.
    QObject::connect(
        box, &QComboBox::currentIndexChanged, box, [](int index) { chooseTheme(Theme(index)); },
        Qt::QueuedConnection);
    return box;
}

QComboBox* makeLanguageChoice()
{
    auto* box = new QComboBox;
    box->setObjectName("language");
    box->addItem(Tr::tr("As the desktop"), QString());
    for (const Language& language : languages()) {
        box->addItem(language.code == "en" ? language.name
                                           : Tr::tr("%1 (model-translated)").arg(language.name),
                     language.code);
    }
    box->setCurrentIndex(std::max(box->findData(chosenLanguage()), 0));
    QObject::connect(box, &QComboBox::currentIndexChanged, box,
                     [box] { userSettings().setValue(languageKey, box->currentData()); });
    return box;
}

} // namespace

QString chosenLanguage()
{
    return userSettings().value(languageKey).toString();
}

PreferencesDialog::PreferencesDialog(QWidget* parent)
    : QDialog(parent)
{
    setWindowTitle(Tr::tr("Preferences"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 20, 20, 16);
    form->setVerticalSpacing(10);
    form->addRow(Tr::tr("&Theme"), makeThemeChoice());
    form->addRow(Tr::tr("&Language"), makeLanguageChoice());
    form->addRow(QString(),
                 makeLabel(Tr::tr("A new language applies from the next start."), TextStyle::Muted));
    form->addRow(buttons);
}

} // namespace arcscope::gui
