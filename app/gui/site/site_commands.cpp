#include "app/gui/site/site_commands.h"

#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/settings/user_settings.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/platform/file_system.h"
#include "core/site/site_folder.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>

namespace arcscope::gui {

namespace {

constexpr auto parentFolderKey = "sites/folder";

QString parentOfSites()
{
    return userSettings().value(parentFolderKey, site::defaultParentFolder()).toString();
}

class NewSiteDialog : public QDialog {
public:
    NewSiteDialog(Session& session, QWidget* parent)
        : QDialog(parent)
        , m_session(session)
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("New Site"));
        m_name = addField(Tr::tr("&Site"), Tr::tr("The building or the machine"));
        m_customer = addField(Tr::tr("C&ustomer"), {});
        m_address = addField(Tr::tr("&Address", "of a building"), {});
        m_parent->setAccessibleName(Tr::tr("Keep it in"));
        auto* place = new QHBoxLayout;
        place->addWidget(m_parent, 1);
        place->addWidget(makeButton(Tr::tr("Choose…"), [this] {
            askForFolder(this, Tr::tr("Keep it in"), parentFolder(),
                         [this](const QString& path) { m_parent->setText(QDir::toNativeSeparators(path)); });
        }));
        m_form->addRow(Tr::tr("Keep it in"), place);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_create = buttons->addButton(Tr::tr("C&reate"), QDialogButtonBox::AcceptRole);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        m_outcome->setMinimumSize(76 * fontMetrics().averageCharWidth(), 2 * fontMetrics().lineSpacing());
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 16, 20, 16);
        column->setSpacing(12);
        column->addWidget(
            makeParagraph(Tr::tr("A site keeps the names, settings and visits of one network in a folder. "
                                 "Copy the folder to give it to a colleague.")));
        column->addLayout(m_form);
        column->addWidget(m_outcome);
        column->addWidget(buttons);
        m_create->setDefault(true);
        for (QLineEdit* field : {m_name, m_parent})
            connect(field, &QLineEdit::textChanged, this, &NewSiteDialog::showFolder);
        showFolder();
    }

    void accept() override
    {
        try {
            const site::Site made = site::createSite(folder(), [this](site::Site& site) {
                site.name = m_name->text();
                site.customer = m_customer->text();
                site.address = m_address->text();
            });
            userSettings().setValue(parentFolderKey, parentFolder());
            QDialog::accept();
            m_session.sites().open(made.folder);
        } catch (const Error& error) {
            setMessage(m_outcome, error.text());
        }
    }

private:
    QLineEdit* addField(const QString& label, const QString& hint)
    {
        auto* field = new QLineEdit;
        field->setAccessibleName(QString(label).remove('&'));
        field->setPlaceholderText(hint);
        field->setMaxLength(200);
        m_form->addRow(label, field);
        return field;
    }

    QString parentFolder() const
    {
        const QString typed =
            platform::withHomeExpanded(QDir::fromNativeSeparators(m_parent->text().trimmed()));
        return typed.isEmpty() ? site::defaultParentFolder()
                               : QDir::cleanPath(QDir::home().absoluteFilePath(typed));
    }

    QString folder() const { return site::freeFolderFor(parentFolder(), m_name->text()); }

    void showFolder()
    {
        const bool hasName = !m_name->text().trimmed().isEmpty();
        m_create->setEnabled(hasName);
        setMessage(m_outcome,
                   hasName ? Tr::tr("Its folder will be %1.").arg(QDir::toNativeSeparators(folder()))
                           : QString());
    }

    Session& m_session;
    QFormLayout* m_form = new QFormLayout;
    QLineEdit* m_name;
    QLineEdit* m_customer;
    QLineEdit* m_address;
    QLineEdit* m_parent = new QLineEdit(QDir::toNativeSeparators(parentOfSites()));
    QLabel* m_outcome = makeParagraph({}, TextStyle::Muted);
    QPushButton* m_create;
};

} // namespace

void askForNewSite(Session& session, QWidget* parent)
{
    (new NewSiteDialog(session, parent))->open();
}

void askToOpenSite(Session& session, QWidget* parent)
{
    askForFolder(parent, Tr::tr("Open a Site's Folder"), parentOfSites(),
                 [&session](const QString& folder) { session.sites().open(folder); });
}

} // namespace arcscope::gui
