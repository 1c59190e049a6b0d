#include "app/gui/adapter/connect_dialog.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace arcscope::gui {

using acquisition::Mode;

namespace {

// An item without data stands for "not given".
template <typename Enum>
std::optional<Enum> chosenIn(const QComboBox* box)
{
    return box->currentData().isValid() ? std::optional(Enum(box->currentData().toInt())) : std::nullopt;
}

template <typename Enum>
void chooseIn(QComboBox* box, std::optional<Enum> value)
{
    box->setCurrentIndex(value ? box->findData(int(*value)) : 0);
}

} // namespace

ConnectDialog::ConnectDialog(const QString& heading, acquisition::AttachOptions options, QWidget* parent)
    : QDialog(parent)
    , m_options(std::move(options))
    , m_modes(new QButtonGroup(this))
    , m_rate(new QComboBox)
    , m_id(new QLineEdit)
    , m_timeouts(new QComboBox)
    , m_signalling(new QComboBox)
    , m_wait(new QCheckBox(Tr::tr("If the line is silent, &wait for it to come alive")))
    , m_problem(makeParagraph({}))
{
    setWindowTitle(heading);
    if (!m_options.mode && m_options.isEmulated())
        m_options.mode = Mode::Join;

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_start = buttons->addButton(Tr::tr("&Start"), QDialogButtonBox::AcceptRole);
    m_start->setObjectName("start");
    m_start->setIcon(icon("start", Tone::Good));
    m_start->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_problem->setMinimumHeight(2 * fontMetrics().lineSpacing());

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 16, 20, 16);
    page->setSpacing(10);
    page->addWidget(makeLabel(Tr::tr("What the adapter may do to the network"), TextStyle::Heading));
    page->addLayout(makeModeChoice());
    page->addWidget(makeLabel(Tr::tr("Line settings"), TextStyle::Heading));
    page->addLayout(makeLineSettings());
    page->addWidget(m_problem);
    page->addWidget(buttons);

    connect(m_modes, &QButtonGroup::idToggled, this, &ConnectDialog::readForm);
    connect(m_wait, &QCheckBox::toggled, this, &ConnectDialog::readForm);
    connect(m_id, &QLineEdit::textChanged, this, &ConnectDialog::readForm);
    for (const QComboBox* box : {m_rate, m_timeouts, m_signalling})
        connect(box, &QComboBox::currentIndexChanged, this, &ConnectDialog::readForm);
    readForm();
}

QLayout* ConnectDialog::makeModeChoice()
{
    auto* list = new QVBoxLayout;
    list->setSpacing(0);
    for (const Mode mode : {Mode::Passive, Mode::Monitor, Mode::Join}) {
        auto* button = new QRadioButton(title(mode));
        button->setObjectName(keyword(mode));
        button->setAccessibleDescription(effectOnNetwork(mode));
        button->setChecked(m_options.mode == mode);
        m_modes->addButton(button, int(mode));
        QLabel* effect = makeLabel(effectOnNetwork(mode), TextStyle::Muted);
        effect->setContentsMargins(21, 0, 0, 10);
        list->addWidget(button);
        list->addWidget(effect);
    }
    return list;
}

QLayout* ConnectDialog::makeLineSettings()
{
    using arcnet::Signalling;
    using arcnet::Timeouts;

    m_rate->addItem(Tr::tr("Find by listening"));
    for (const arcnet::DataRate rate : arcnet::allDataRates)
        m_rate->addItem(describe(rate), int(rate));
    chooseIn(m_rate, m_options.rate);

    m_id->setObjectName("id");
    m_id->setPlaceholderText(Tr::tr("Find a free one"));
    m_id->setText(m_options.id ? m_options.id->toString() : QString());

    m_timeouts->addItem(Tr::tr("Standard"), int(Timeouts::Standard));
    for (const Timeouts factor : {Timeouts::Times4, Timeouts::Times8, Timeouts::Times16})
        m_timeouts->addItem(Tr::tr("Extended × %1").arg(int(factor)), int(factor));
    chooseIn(m_timeouts, std::optional(m_options.timeouts));

    m_signalling->addItem(Tr::tr("As the adapter's model uses"));
    m_signalling->addItem(Tr::tr("Backplane"), int(Signalling::Backplane));
    m_signalling->addItem(Tr::tr("Dipulse"), int(Signalling::Dipulse));
    chooseIn(m_signalling, m_options.signalling);

    m_wait->setChecked(m_options.waitForLine);

    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Data &rate"), m_rate);
    form->addRow(Tr::tr("Node &ID"), m_id);
    form->addRow(Tr::tr("&Timeouts"), m_timeouts);
    form->addRow(Tr::tr("Si&gnalling"), m_signalling);
    form->addRow(
        QString(),
        makeLabel(Tr::tr("Timeouts cannot be heard. They must match the other nodes'."), TextStyle::Muted));
    form->addRow(QString(), m_wait);
    return form;
}

void ConnectDialog::readForm()
{
    QString problem;
    if (m_modes->checkedButton())
        m_options.mode = Mode(m_modes->checkedId());
    else
        problem = Tr::tr("Choose a mode to go on.");
    m_options.rate = chosenIn<arcnet::DataRate>(m_rate);
    m_options.timeouts = chosenIn<arcnet::Timeouts>(m_timeouts).value_or(arcnet::Timeouts::Standard);
    m_options.signalling = chosenIn<arcnet::Signalling>(m_signalling);
    m_options.waitForLine = m_wait->isChecked();
    try {
        const QString id = typed::folded(m_id->text());
        m_options.id =
            id.isEmpty() || id == "auto" ? std::nullopt : std::optional(arcnet::parseNodeId(m_id->text()));
    } catch (const Error& error) {
        problem = error.at(Tr::tr("Node ID")).text();
    }
    m_problem->setText(problem);
    m_start->setEnabled(problem.isEmpty());
}

} // namespace arcscope::gui
