#include "app/gui/health/thresholds_dialog.h"

#include "app/gui/session/diagnosis_settings.h"
#include "app/gui/widgets/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace arcscope::gui {

ThresholdsDialog::ThresholdsDialog(DiagnosisSettings& settings, QWidget* parent)
    : QDialog(parent)
    , m_settings(settings)
    , m_problem(makeParagraph({}))
{
    setWindowTitle(Tr::tr("Thresholds"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 16, 20, 16);
    for (const analysis::ThresholdInfo& info : analysis::thresholdTable()) {
        auto* field = m_fields.emplace_back(new QLineEdit);
        field->setObjectName(info.key);
        field->setAccessibleName(info.label());
        field->setAlignment(Qt::AlignRight);
        field->setToolTip(Tr::tr("By default %1").arg(info.valueIn({})));
        form->addRow(info.label(), field);
    }
    fill(settings.thresholds());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::RestoreDefaults | QDialogButtonBox::Ok
                                         | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { fill({}); });
    form->addRow(m_problem);
    form->addRow(buttons);
}

void ThresholdsDialog::fill(const analysis::Thresholds& thresholds)
{
    for (int row = 0; const analysis::ThresholdInfo& info : analysis::thresholdTable())
        m_fields[row++]->setText(info.valueIn(thresholds));
}

void ThresholdsDialog::accept()
{
    analysis::Thresholds thresholds;
    for (int row = 0; const analysis::ThresholdInfo& info : analysis::thresholdTable()) {
        QLineEdit* field = m_fields[row++];
        try {
            info.set(thresholds, field->text());
        } catch (const Error& error) {
            setMessage(m_problem, error.at(info.label()).text());
            field->setFocus();
            field->selectAll();
            return;
        }
    }
    m_settings.setThresholds(thresholds);
    QDialog::accept();
}

} // namespace arcscope::gui
