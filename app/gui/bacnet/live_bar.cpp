#include "app/gui/bacnet/live_bar.h"

#include "app/gui/bacnet/live_reader.h"
#include "app/gui/bacnet/read_dialog.h"
#include "app/gui/session/capture_controller.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QMessageBox>
#include <QProgressBar>

namespace arcscope::gui {

LiveBar::LiveBar(Session& session, std::function<const Outline&()> chosen)
    : m_session(session)
    , m_chosen(std::move(chosen))
    , m_reader(new LiveReader(session, this))
    , m_text(makeLabel({}, TextStyle::Muted))
    , m_progress(new QProgressBar)
    , m_cancel(makeButton(Tr::tr("Cancel"), [this] { m_reader->cancel(); }))
    , m_read(makeButton(Tr::tr("Read…"), [this] { askToRead(); }))
    , m_scan(makeButton(Tr::tr("Scan…"), [this] { askToScan(); }))
{
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_progress->setAccessibleName(Tr::tr("Progress of the scan"));
    m_progress->setFixedWidth(12 * fontMetrics().horizontalAdvance('0'));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_text, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{m_progress, m_cancel, m_read, m_scan})
        row->addWidget(part);
    connect(m_reader, &LiveReader::changed, this, &LiveBar::refresh);
    refresh();
}

bool LiveBar::canStart() const
{
    return m_reader->canStart();
}

void LiveBar::refresh()
{
    const std::optional<commands::ScanProgress>& progress = m_reader->progress();
    m_text->setText(progress ? progress->text() : QString());
    m_progress->setValue(progress ? progress->percent() : 0);
    m_progress->setVisible(progress.has_value());
    m_cancel->setVisible(progress.has_value());
    for (const auto& [button, purpose] :
         {std::pair(m_read, Tr::tr("Asks a device for one property")),
          std::pair(m_scan, Tr::tr("Asks devices for their objects, names and values"))}) {
        button->setVisible(m_session.capture().isRunning() && !progress);
        button->setEnabled(canStart());
        button->setToolTip(canStart() ? purpose
                                      : Tr::tr("Reading from devices needs an adapter in join mode"));
    }
}

void LiveBar::askToRead()
{
    const Outline& chosen = m_chosen();
    std::optional<points::ObjectId> object;
    if (chosen.device) {
        object = chosen.point
            ? chosen.point->id
            : points::ObjectId{points::ObjectType::Device,
                               chosen.device->instance.value_or(points::ObjectId::wildcard)};
    }
    (new ReadDialog(*m_reader, chosen.device ? chosen.device->address : points::Address(), object, this))
        ->open();
}

void LiveBar::askToScan()
{
    auto* question = new QMessageBox(QMessageBox::Question, Tr::tr("Scan Devices"),
                                     Tr::tr("The adapter will read each object's name, value, units, status "
                                            "and priority array. It sends one request "
                                            "at a time, at most 20 a second, and writes nothing. To find all "
                                            "devices, it first broadcasts Who-Is."),
                                     QMessageBox::Cancel, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, const std::optional<points::Address>& device,
                           bool throughRouters) {
        connect(question->addButton(text, QMessageBox::AcceptRole), &QPushButton::clicked, m_reader,
                [this, device, throughRouters] { m_reader->scan(device, throughRouters); });
    };
    if (const points::Device* device = m_chosen().device)
        offer((device->address.remote ? Tr::tr("Only Device %1").arg(device->address.remote->readable())
                                      : Tr::tr("Only Node %1").arg(device->address.node.toString())),
              device->address, false);
    offer(Tr::tr("All on This Ring"), {}, false);
    offer(Tr::tr("All, Including Behind Routers"), {}, true);
    question->setDefaultButton(QMessageBox::Cancel);
    question->open();
}

} // namespace arcscope::gui
