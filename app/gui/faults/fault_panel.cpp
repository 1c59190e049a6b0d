#include "app/gui/faults/fault_panel.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "device/emulator/fault_switches.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>

#include "core/base/printable.h"
#include <map>

namespace arcscope::gui {

using emulator::FaultSpec;

namespace {

struct NodeFault {
    FaultSpec::Kind kind;
    QString name;
    QString meaning;
};

std::vector<NodeFault> nodeFaults()
{
    return {
        {FaultSpec::Kind::PowerOff, Tr::tr("Off"), Tr::tr("The node loses power, and restarts later.")},
        {FaultSpec::Kind::Deaf, Tr::tr("Deaf"),
         Tr::tr("It senses activity but decodes no frame, so it never takes the token.")},
        {FaultSpec::Kind::ReceiverStuck, Tr::tr("Stuck"),
         Tr::tr("Its processor has hung: the chip passes the token, and refuses every packet.")},
        {FaultSpec::Kind::FailingTransmitter, Tr::tr("Garbles"),
         Tr::tr("Its transmitter is failing, and damages one frame in 50.")},
    };
}

} // namespace

FaultPanel::FaultPanel(Session& session)
    : m_session(session)
    , m_scroller(new QScrollArea)
{
    m_scroller->setWidgetResizable(true);

    auto* mend = new QPushButton(Tr::tr("Clear All Faults"));
    connect(mend, &QPushButton::clicked, this, [this] {
        for (QCheckBox* box : findChildren<QCheckBox*>())
            box->setChecked(false);
    });

    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(0, 0, 0, 8);
    page->addWidget(m_scroller);
    page->addWidget(mend, 0, Qt::AlignHCenter);

    connect(&session.documents(), &DocumentManager::replaced, this, &FaultPanel::startAfresh);
    startAfresh();
}

void FaultPanel::startAfresh()
{
    m_noise.reset();
    const emulator::FaultSwitches* network = m_session.capture().faultSwitches();
    m_scroller->setWidget(network ? makeSwitches(network->scenario()) : new QWidget);
    m_scroller->setMinimumWidth(m_scroller->widget()->minimumSizeHint().width()
                                + 2 * style()->pixelMetric(QStyle::PM_ScrollBarExtent));
}

QWidget* FaultPanel::makeSwitches(const emulator::Scenario& scenario)
{
    const QString unplug = Tr::tr("Unplug the adapter");
    QCheckBox* unplugSwitch = makeSwitch({.kind = FaultSpec::Kind::Unplug}, unplug);
    unplugSwitch->setText(unplug);

    auto* switches = new QWidget;
    auto* column = new QVBoxLayout(switches);
    column->setContentsMargins(12, 6, 12, 6);
    if (!scenario.story.isEmpty())
        column->addWidget(makeParagraph(scenario.story, TextStyle::Muted));
    column->addSpacing(4);
    column->addWidget(unplugSwitch);
    column->addLayout(makeNoiseSwitch());
    if (!scenario.segments.empty())
        column->addLayout(makeSegmentSwitches(scenario));
    column->addSpacing(6);
    column->addLayout(makeNodeSwitches(scenario));
    column->addStretch(1);
    return switches;
}

QLayout* FaultPanel::makeNoiseSwitch()
{
    auto* on = new QCheckBox(Tr::tr("Noise damages"));
    on->setAccessibleName(Tr::tr("Noise"));
    auto* share = new QComboBox;
    share->setAccessibleName(Tr::tr("Share of frames damaged"));
    for (const int frames : {100'000, 10'000, 1000, 100, 10})
        share->addItem(Tr::tr("1 frame in %1").arg(groupedNumber(frames)), 1.0 / frames);
    share->setCurrentIndex(2);

    const auto follow = [=, this] {
        if (const std::optional<FaultSpec> before = std::exchange(m_noise, {}))
            apply(*before, false);
        if (on->isChecked()) {
            m_noise =
                FaultSpec{.kind = FaultSpec::Kind::Noise, .probability = share->currentData().toDouble()};
            apply(*m_noise, true);
        }
    };
    connect(on, &QCheckBox::toggled, this, follow);
    connect(share, &QComboBox::currentIndexChanged, this, follow);

    auto* row = new QHBoxLayout;
    row->addWidget(on);
    row->addWidget(share, 1);
    return row;
}

QLayout* FaultPanel::makeSegmentSwitches(const emulator::Scenario& scenario)
{
    const QString meaning =
        Tr::tr("Its repeater passes nothing. The nodes behind it keep their power and form their own ring.");
    auto* grid = new QGridLayout;
    grid->setContentsMargins(0, 6, 0, 0);
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(0, 1);
    QLabel* heading = makeLabel(Tr::tr("Cut off"), TextStyle::Muted);
    heading->setToolTip(meaning);
    grid->addWidget(makeLabel(Tr::tr("Segment"), TextStyle::Muted), 0, 0);
    grid->addWidget(heading, 0, 1, Qt::AlignHCenter);

    for (std::size_t i = 0; i < scenario.segments.size(); ++i) {
        QLabel* name = makeLabel(printable(scenario.segments[i].name));
        name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        name->setToolTip(plainToolTip(name->text()));
        QCheckBox* box = makeSwitch({.kind = FaultSpec::Kind::CutOff, .segment = i},
                                    Tr::tr("Cut off %1").arg(name->text()));
        box->setToolTip(meaning);
        grid->addWidget(name, int(i) + 1, 0);
        grid->addWidget(box, int(i) + 1, 1, Qt::AlignHCenter);
    }
    return grid;
}

QLayout* FaultPanel::makeNodeSwitches(const emulator::Scenario& scenario)
{
    std::map<arcnet::NodeId, QStringList> names; // a fault strikes all the nodes that share an ID
    for (const emulator::NodeSpec& node : scenario.nodes)
        names[node.id] << printable(node.name);

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(4);
    grid->setColumnStretch(1, 1);
    grid->addWidget(makeLabel(Tr::tr("Node"), TextStyle::Muted), 0, 0, 1, 2);
    const std::vector<NodeFault> faults = nodeFaults();
    for (int column = 2; const NodeFault& fault : faults) {
        QLabel* heading = makeLabel(fault.name, TextStyle::Muted);
        heading->setToolTip(fault.meaning);
        grid->addWidget(heading, 0, column++, Qt::AlignHCenter);
    }

    for (int row = 1; const auto& [id, sharers] : names) {
        QLabel* name = makeLabel(dotted(sharers));
        name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        name->setToolTip(plainToolTip(name->text()));
        grid->addWidget(makeLabel(id.toString()), row, 0, Qt::AlignRight);
        grid->addWidget(name, row, 1);
        for (int column = 2; const NodeFault& fault : faults) {
            QCheckBox* box = makeSwitch(
                {.kind = fault.kind, .nodes = {id}, .probability = FaultSpec::usualTransmitterDamage},
                Tr::tr("Node %1: %2").arg(id.toString(), fault.name));
            box->setToolTip(fault.meaning);
            grid->addWidget(box, row, column++, Qt::AlignHCenter);
        }
        ++row;
    }
    return grid;
}

QCheckBox* FaultPanel::makeSwitch(const FaultSpec& fault, const QString& name)
{
    auto* box = new QCheckBox;
    box->setAccessibleName(name);
    connect(box, &QCheckBox::toggled, this, [this, fault](bool on) { apply(fault, on); });
    return box;
}

void FaultPanel::apply(const FaultSpec& fault, bool on)
{
    if (emulator::FaultSwitches* network = m_session.capture().faultSwitches())
        network->switchFault(fault, on);
}

} // namespace arcscope::gui
