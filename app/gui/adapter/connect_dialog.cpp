#include "app/gui/adapter/connect_dialog.h"

#include "app/gui/adapter/connect_form.h"
#include "app/gui/theme/icons.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace arcscope::gui {

ConnectDialog::ConnectDialog(const QString& heading, source::SourceOptions options, QWidget* parent)
    : QDialog(parent)
    , m_form(new ConnectForm(std::move(options)))
{
    setWindowTitle(printableMessage(heading, LineBreaks::None));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* start = buttons->addButton(Tr::tr("&Start"), QDialogButtonBox::AcceptRole);
    start->setObjectName("start");
    start->setIcon(icon("start", Tone::Good));
    start->setEnabled(m_form->isComplete());

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 16, 20, 16);
    page->setSpacing(10);
    page->addWidget(m_form);
    page->addWidget(buttons);
    start->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &ConnectForm::changed, start, [this, start] { start->setEnabled(m_form->isComplete()); });
    connect(m_form, &ConnectForm::rebuilt, this, [this, start] {
        start->setFocus();
        adjustSize();
    });
}

const source::SourceOptions& ConnectDialog::options() const
{
    return m_form->options();
}

} // namespace arcscope::gui
