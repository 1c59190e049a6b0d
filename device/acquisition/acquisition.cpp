#include "device/acquisition/acquisition.h"

#include "core/base/tr.h"
#include "device/acquisition/capture_loop.h"
#include "device/acquisition/sources.h"

namespace arcscope::acquisition {

QString describe(const Status& status)
{
    QStringList parts;
    if (status.rate)
        parts += describe(*status.rate);
    if (status.mode != Mode::Join || !status.id)
        parts += title(status.mode).toLower();
    else if (status.onRing)
        parts += Tr::tr("joined as %1").arg(status.id->toString());
    else if (status.phase == Status::Phase::Capturing)
        parts += Tr::tr("joining as %1").arg(status.id->toString());
    else
        parts += Tr::tr("join as %1").arg(status.id->toString());
    return parts.join(" · ");
}

Acquisition::Acquisition(const AttachOptions& options)
    : Acquisition(options, makeHost(options))
{
}

Acquisition::Acquisition(AttachOptions options, std::shared_ptr<usb::UsbHost> host)
    : m_loop(std::make_unique<CaptureLoop>(std::move(options), std::move(host)))
{
}

Acquisition::~Acquisition() = default;

void Acquisition::onStatus(std::function<void(const Status&)> handler)
{
    m_loop->onStatus(std::move(handler));
}

void Acquisition::setClocks(Clocks clocks)
{
    m_loop->setClocks(std::move(clocks));
}

void Acquisition::run(trace::RecordSink& sink, const StopConditions& conditions)
{
    m_loop->run(sink, conditions);
}

void Acquisition::stop()
{
    m_loop->stop();
}

void Acquisition::submit(Order order)
{
    m_loop->submit(std::move(order));
}

void Acquisition::record(const trace::Event& event)
{
    m_loop->record(event);
}

Status Acquisition::status() const
{
    return m_loop->status();
}

Timestamp Acquisition::now() const
{
    return m_loop->calendarTime();
}

} // namespace arcscope::acquisition
