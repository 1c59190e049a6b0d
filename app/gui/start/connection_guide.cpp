#include "app/gui/start/connection_guide.h"

#include "app/gui/adapter/connect_form.h"
#include "app/gui/adapter/firmware_dialog.h"
#include "app/gui/adapter/step_list.h"
#include "app/gui/adapter/wiring_drawing.h"
#include "app/gui/help/manual_window.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "app/gui/start/card.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/parts.h"
#include "core/base/tr.h"

#include <QScreen>
#include <QScrollArea>

namespace arcscope::gui {

using source::SourceInfo;

namespace {

QIcon pictureOfCable(guide::Cable cable)
{
    constexpr const char* names[] = {"twisted-pair", "coax", "network"};
    return icon(names[int(cable)], Tone::Accent);
}

QIcon pictureOfHardware(guide::Hardware hardware)
{
    constexpr const char* names[] = {"adapter", "line", "card"};
    return icon(names[int(hardware)], Tone::Accent);
}

void addQuestion(QBoxLayout& page, const QString& question)
{
    page.addWidget(makeParagraph(question, TextStyle::Heading));
    page.addSpacing(2);
}

} // namespace

ConnectionGuide::ConnectionGuide(Session& session, QWidget* parent)
    : QDialog(parent)
    , m_session(session)
    , m_pages(new QScrollArea)
{
    setWindowTitle(Tr::tr("Connect to a Network"));
    m_pages->setWidgetResizable(true);
    m_pages->setFocusPolicy(Qt::NoFocus);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeTrail());
    column->addWidget(makeRule(Qt::Horizontal));
    column->addWidget(m_pages, 1);
    column->addWidget(makeRule(Qt::Horizontal));
    column->addLayout(makeButtons());
    resize((QSize(60, 47) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.92));

    connect(&session.capture().sources(), &SourceCatalog::changed, this, &ConnectionGuide::followDevices);
    connect(&session.capture(), &CaptureController::changed, this, [this] {
        if (m_session.capture().isRunning() != m_wasCapturing)
            followDevices();
    });
    goTo(Step::Network);
}

QWidget* ConnectionGuide::makeTrail()
{
    auto* trail = new QWidget;
    trail->setAutoFillBackground(true);
    trail->setBackgroundRole(QPalette::Base);
    auto* row = new QHBoxLayout(trail);
    row->setContentsMargins(24, 12, 24, 12);
    for (const QString& name :
         {Tr::tr("Network"), Tr::tr("Hardware"), Tr::tr("Wiring"), Tr::tr("Device"), Tr::tr("Settings")}) {
        m_trail << makeLabel(QString("%1  %2").arg(m_trail.size() + 1).arg(name));
        row->addWidget(m_trail.last(), 1);
    }
    return trail;
}

QLayout* ConnectionGuide::makeButtons()
{
    m_back = makeButton(Tr::tr("&Back"), [this] { goTo(Step(int(m_step) - 1)); });
    m_next = makeButton(Tr::tr("&Next"), [this] { goTo(Step::Device); });
    m_start = makeButton(Tr::tr("&Start"), [this] { accept(); });
    m_back->setObjectName("back");
    m_next->setObjectName("next");
    m_start->setObjectName("start");
    m_start->setIcon(icon("start", Tone::Good));
    QPushButton* manual = makeButton(Tr::tr("&Manual"), [this] {
        showManual(this, m_step < Step::Wiring ? "docs/hardware.md" : m_connection.manualPage);
    });
    manual->setObjectName("manual");
    QPushButton* cancel = makeButton(Tr::tr("Cancel"), [this] { reject(); });

    auto* row = new QHBoxLayout;
    row->setContentsMargins(24, 10, 24, 10);
    row->setSpacing(8);
    row->addWidget(manual);
    row->addStretch(1);
    for (QPushButton* button : {m_back, m_next, m_start, cancel})
        row->addWidget(button);
    for (QPushButton* button : {manual, m_back, cancel})
        button->setAutoDefault(false);
    return row;
}

void ConnectionGuide::goTo(Step step)
{
    m_step = step;
    m_wasCapturing = m_session.capture().isRunning();
    for (int place = 0; place < m_trail.size(); ++place) {
        QFont weight = font();
        weight.setBold(place == int(step));
        m_trail[place]->setFont(weight);
        m_trail[place]->setEnabled(place <= int(step));
    }
    m_back->setEnabled(step != Step::Network);
    m_next->setVisible(step != Step::Settings);
    m_next->setEnabled(step == Step::Wiring); // on the other pages, choosing a card leads on
    m_start->setVisible(step == Step::Settings);
    m_start->setEnabled(step == Step::Settings);
    (step == Step::Settings ? m_start : m_next)->setDefault(true);

    auto* content = new QWidget;
    auto* page = new QVBoxLayout(content);
    page->setContentsMargins(24, 16, 24, 12);
    page->setSpacing(10);
    switch (step) {
    case Step::Network: fillNetworkPage(*page); break;
    case Step::Hardware: fillHardwarePage(*page); break;
    case Step::Wiring: fillWiringPage(*page); break;
    case Step::Device: fillDevicePage(*page); break;
    case Step::Settings: fillSettingsPage(*page); break;
    }
    if (QWidget* last = m_pages->takeWidget())
        last->deleteLater(); // one of its cards may be calling
    m_pages->setWidget(content);

    const QList<Card*> cards = content->findChildren<Card*>();
    if (const auto first = std::ranges::find_if(cards, &Card::isEnabled); first != cards.end())
        (*first)->setFocus();
    else
        (step == Step::Settings ? m_start : m_next)->setFocus();
}

void ConnectionGuide::followDevices()
{
    if (m_step == Step::Hardware || m_step == Step::Device)
        goTo(m_step);
}

void ConnectionGuide::fillNetworkPage(QBoxLayout& page)
{
    addQuestion(page, Tr::tr("What kind of network is it?"));
    for (const guide::NetworkKind& kind : guide::networkKinds()) {
        page.addWidget(makeCard(pictureOfCable(kind.cable), kind.title, kind.description, [this, kind] {
            m_kind = kind;
            goTo(Step::Hardware);
        }));
    }
    page.addStretch(1);
    page.addWidget(makeParagraph(
        Tr::tr("Arcscope transmits nothing unless you choose a mode that does, in the last step."),
        TextStyle::Muted));
}

void ConnectionGuide::fillHardwarePage(QBoxLayout& page)
{
    addQuestion(page, Tr::tr("Which hardware will you connect with?"));
    for (const guide::Connection& connection : m_kind.connections) {
        const bool isFirst = &connection == &m_kind.connections.front();
        Card* card = makeCard(pictureOfHardware(connection.hardware),
                              isFirst ? dotted({connection.title, Tr::tr("Recommended")}) : connection.title,
                              connection.reason + '\n' + presenceOf(connection), [this, connection] {
                                  m_connection = connection;
                                  goTo(Step::Wiring);
                              });
        card->setObjectName(connection.scheme);
        page.addWidget(card);
    }
    page.addStretch(1);
    page.addWidget(makeParagraph(
        Tr::tr("If you have no hardware yet, choose any. Step 4 offers an emulated network for practice."),
        TextStyle::Muted));
}

void ConnectionGuide::fillWiringPage(QBoxLayout& page)
{
    addQuestion(page, Tr::tr("Wiring: %1").arg(m_connection.title));
    page.addWidget(new WiringDrawing(m_kind.cable, m_connection.hardware));
    page.addLayout(makeStepList(m_connection.wiring));
    page.addStretch(1);
    page.addWidget(makeParagraph(Tr::tr("This advice has not been tried on real hardware. Follow your "
                                        "hardware's manual and the network's wiring rules first."),
                                 TextStyle::Muted));
}

void ConnectionGuide::fillDevicePage(QBoxLayout& page)
{
    addQuestion(page, Tr::tr("Choose the device"));
    if (m_wasCapturing) {
        page.addWidget(makeCard(icon("stop", Tone::Error), Tr::tr("Stop the capture that is running"),
                                Tr::tr("Arcscope cannot look for devices during a capture. What it has "
                                       "recorded is kept."),
                                [this] { m_session.capture().stop(); }));
        page.addStretch(1);
    } else if (const std::vector<SourceInfo> devices = devicesFor(m_connection); devices.empty()) {
        const QStringList lines{presenceOf(m_connection), m_connection.ifMissing,
                                m_session.capture().sources().problem()};
        page.addWidget(makeEmptyCard(lines.join('\n').trimmed()), 1);
    } else {
        for (const SourceInfo& device : devices) {
            Card* card = makeDeviceCard(device, [this, device] { chooseDevice(device); });
            card->setEnabled(device.state == SourceInfo::State::Ready
                             || device.state == SourceInfo::State::NoFirmware);
            page.addWidget(card);
        }
        page.addStretch(1);
    }

    const SourceInfo demo = waitingForLine(guide::practiceSource(m_kind, m_connection.hardware));
    Card* practice = makeCard(icon("emulated", Tone::Emulated), Tr::tr("Practise on an emulated network"),
                              demo.description, [this, demo] { chooseSource(demo); });
    practice->setObjectName("practise");
    page.addWidget(practice);
}

void ConnectionGuide::fillSettingsPage(QBoxLayout& page)
{
    addQuestion(page, m_source.fullTitle());
    const bool isStandIn =
        m_source.options.isEmulated() && m_connection.hardware == guide::Hardware::LinuxCard;
    page.addWidget(makeParagraph((isStandIn ? m_kind.connections.front() : m_connection).settings));
    auto* form = new ConnectForm(m_source.options);
    const auto read = [this, form] {
        m_source.options = form->options();
        m_start->setEnabled(form->isComplete());
    };
    connect(form, &ConnectForm::changed, this, read);
    read();
    page.addWidget(form);
    page.addStretch(1);
}

std::vector<SourceInfo> ConnectionGuide::devicesFor(const guide::Connection& connection) const
{
    std::vector<SourceInfo> devices = m_session.capture().sources().adapters();
    std::erase_if(devices,
                  [&](const SourceInfo& device) { return device.options.scheme() != connection.scheme; });
    return devices;
}

QString ConnectionGuide::presenceOf(const guide::Connection& connection) const
{
    if (m_wasCapturing)
        return Tr::tr("Arcscope cannot look for it during a capture.");
    if (!m_session.capture().sources().hasLooked())
        return Tr::tr("Looking for adapters…");
    QStringList titles;
    for (const SourceInfo& device : devicesFor(connection))
        titles << device.title;
    return titles.isEmpty() ? Tr::tr("None was found on this PC.") : Tr::tr("Found: %1").arg(dotted(titles));
}

void ConnectionGuide::chooseDevice(const SourceInfo& device)
{
    withFirmware(m_session.jobs(), this, device,
                 [this](const SourceInfo& ready) { chooseSource(guide::withSafeSettings(ready, m_kind)); });
}

void ConnectionGuide::chooseSource(const SourceInfo& source)
{
    m_source = source;
    goTo(Step::Settings);
}

} // namespace arcscope::gui
