// Reads from BACnet devices in the running capture, which must be able to send. One job runs at a time.
#pragma once

#include "app/gui/session/command_queue.h"
#include "device/commands/bacnet_commands.h"

namespace arcscope::gui {

class LiveReader : public QObject {
    Q_OBJECT

public:
    LiveReader(Session& session, QObject* parent);
    ~LiveReader() override { m_stop.request_stop(); }
    Q_DISABLE_COPY_MOVE(LiveReader)

    bool canStart() const { return m_queue.isOpen() && !m_isRunning; }
    const std::optional<commands::ScanProgress>& progress() const { return m_progress; } // while it scans

    void read(const points::Address& device, const points::PropertyReference& property);
    void scan(const std::optional<points::Address>& device, bool throughRouters);
    void cancel();

Q_SIGNALS:
    void changed();
    void answered(const QString& text); // what read() came to, as a message

private:
    void setRunning(bool running);
    void reportScan(const commands::ScanResult& result);

    Session& m_session;
    CommandQueue m_queue;
    std::stop_source m_stop;
    std::optional<commands::ScanProgress> m_progress;
    bool m_isRunning = false;
};

} // namespace arcscope::gui
