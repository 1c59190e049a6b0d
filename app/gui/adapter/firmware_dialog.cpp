#include "app/gui/adapter/firmware_dialog.h"

#include "app/gui/adapter/step_list.h"
#include "app/gui/jobs/job_runner.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/file_dialogs.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/parts.h"
#include "core/base/tr.h"
#include "device/usb22/firmware_store.h"

#include <QDialogButtonBox>
#include <QFileInfo>

namespace arcscope::gui {

namespace {

QLayout* makeWayToFirmware(const QString& heading, const QStringList& steps)
{
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addWidget(makeLabel(heading, TextStyle::Heading));
    column->addLayout(makeStepList(steps));
    column->addStretch(1);
    return column;
}

QLayout* makeWaysToFirmware()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(20);
    row->addLayout(
        makeWayToFirmware(
            Tr::tr("Record it on a Windows PC"),
            {Tr::tr("Install the USB22's driver from Contemporary Controls, and Wireshark with USBPcap."),
             Tr::tr("Unplug the adapter from the USB port and from the network."),
             Tr::tr("In Wireshark, start a capture on the USBPcap interface of the port that you will use."),
             Tr::tr("Plug the adapter into the USB port, and wait ten seconds."),
             Tr::tr("Stop the capture, save it as a .pcapng file, and copy the file to this PC.")}),
        3);
    row->addWidget(makeRule(Qt::Vertical));
    row->addLayout(
        makeWayToFirmware(Tr::tr("Or use a HEX file"),
                          {Tr::tr("Ask Contemporary Controls for the USB22's firmware as an Intel HEX file."),
                           Tr::tr("Copy the file to this PC.")}),
        2);
    return row;
}

QLayout* makeSignedLine(IconLabel* sign, QLabel* text)
{
    text->setAlignment(Qt::AlignTop);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(sign, 0, Qt::AlignTop);
    row->addWidget(text, 1);
    return row;
}

} // namespace

FirmwareDialog::FirmwareDialog(JobRunner& jobs, QWidget* parent)
    : QDialog(parent)
    , m_jobs(jobs)
    , m_choose(makeButton(Tr::tr("Choose the &File…"),
                          [this] {
                              askToOpen(
                                  this, Tr::tr("Import the Adapter's Firmware"),
                                  {Tr::tr("Intel HEX or a USB recording (*.hex *.ihx *.pcapng *.pcap *.gz)")},
                                  [this](const QString& path) { importFrom(path); });
                          }))
    , m_storedSign(new IconLabel(18))
    , m_stored(makeParagraph({}))
    , m_outcomeSign(new IconLabel(18))
    , m_outcome(makeParagraph({}))
{
    setWindowTitle(Tr::tr("Firmware for the USB22"));
    m_choose->setObjectName("chooseFile");
    m_choose->setIcon(icon("open"));
    m_stored->setObjectName("stored");
    m_outcome->setObjectName("outcome");
    m_outcome->setMinimumHeight(4 * fontMetrics().lineSpacing()); // so that an error moves no button

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_continue = buttons->addButton(Tr::tr("Co&nnect…"), QDialogButtonBox::AcceptRole);
    m_continue->setObjectName("continue");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(24, 20, 24, 16);
    page->setSpacing(14);
    page->addWidget(makeParagraph(
        Tr::tr("A USB22 loses its firmware whenever it is unplugged. The firmware belongs to Contemporary "
               "Controls, so it does not come with Arcscope. Import it once, and Arcscope loads it into the "
               "adapter whenever it is needed. Nothing is written to the adapter permanently.")));
    page->addLayout(makeSignedLine(m_storedSign, m_stored));
    page->addWidget(makeRule(Qt::Horizontal));
    page->addLayout(makeWaysToFirmware());
    page->addWidget(makeRule(Qt::Horizontal));
    page->addWidget(m_choose, 0, Qt::AlignLeft);
    page->addLayout(makeSignedLine(m_outcomeSign, m_outcome), 1);
    page->addWidget(buttons);

    showStored();
    const int usualWidth = 50 * fontMetrics().height();
    resize(usualWidth, heightForWidth(usualWidth));
}

// A USB recording can be long, so a job reads it.
void FirmwareDialog::importFrom(const QString& path)
{
    const QString name = printable(QFileInfo(path).fileName());
    m_choose->setEnabled(false);
    m_continue->setEnabled(false);
    showOutcome(icon("waiting", Tone::Accent), Tr::tr("Reading %1…").arg(name));
    m_jobs.start(
        this, [path] { usb22::importFirmware(path); },
        [this, name] {
            showOutcome(signOf(Tone::Good),
                        Tr::tr("Imported the firmware from %1. You can connect now.").arg(name));
            showStored();
        },
        [this](const Error& error) {
            showOutcome(signOf(Tone::Error), error.text());
            showStored();
        });
}

void FirmwareDialog::showStored()
{
    Tone tone = Tone::Accent;
    QString state = Tr::tr("No firmware has been imported yet.");
    try {
        if (const std::optional<usb::FirmwareImage> image = usb22::storedFirmware()) {
            tone = Tone::Good;
            state = Tr::tr("Firmware is stored on this PC: %1. Another import replaces it.")
                        .arg(describe(*image));
        }
    } catch (const Error& error) {
        tone = Tone::Error;
        state = error.text();
    }
    m_storedSign->setIcon(signOf(tone));
    setMessage(m_stored, state);
    m_choose->setEnabled(true);
    m_continue->setEnabled(tone == Tone::Good);
    QPushButton* next = tone == Tone::Good ? m_continue : m_choose;
    next->setDefault(true);
    next->setFocus();
}

void FirmwareDialog::showOutcome(const QIcon& sign, const QString& text)
{
    m_outcomeSign->setIcon(sign);
    setMessage(m_outcome, text);
}

void withFirmware(JobRunner& jobs, QWidget* window, const source::SourceInfo& source,
                  const std::function<void(const source::SourceInfo&)>& next)
{
    if (source.state != source::SourceInfo::State::NoFirmware)
        return next(source);
    auto* dialog = new FirmwareDialog(jobs, window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, window,
                     [next, ready = source::SourceInfo{source.options, source.title}] { next(ready); });
    dialog->open();
}

} // namespace arcscope::gui
