#include "core/base/error.h"
#include "core/base/tr.h"
#include "device/net/netlink_linux.h"
#include "device/scheduler/real_clock.h"

#include <QFile>

#include <cerrno>
#include <pcap/pcap.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

namespace arcscope::net {

namespace {

class PcapListener final : public Listener {
public:
    PcapListener(const QString& name, int bufferBytes)
    {
        // Linux joins the pieces of an RFC 1201 packet, which makes up to 60,480 bytes.
        constexpr int snapLength = 65'535;
        // The kernel's timer may need two periods to hand over a batch.
        constexpr int batchMs = 20;
        static_assert(std::chrono::milliseconds(2 * batchMs) < maxDelay);

        const auto failure = [&](const QString& reason) {
            return Error(Error::Kind::Device, Tr::tr("libpcap cannot capture on %1: %2.").arg(name, reason));
        };
        char reason[PCAP_ERRBUF_SIZE] = "";
        m_handle.reset(pcap_create(name.toLocal8Bit().constData(), reason));
        pcap_t* handle = m_handle.get();
        if (!handle)
            throw failure(QString::fromLocal8Bit(reason));
        pcap_set_promisc(handle, 1); // the driver then sets RCVALL
        pcap_set_snaplen(handle, snapLength);
        pcap_set_timeout(handle, batchMs);
        pcap_set_buffer_size(handle, bufferBytes);
        pcap_set_tstamp_precision(handle, PCAP_TSTAMP_PRECISION_NANO);
        if (const int result = pcap_activate(handle); result < 0 || result == PCAP_WARNING_PROMISC_NOTSUP) {
            const QString detail = QString::fromLocal8Bit(pcap_geterr(handle));
            throw failure(detail.isEmpty() ? pcap_statustostr(result) : detail);
        }
        if (pcap_datalink(handle) != DLT_ARCNET_LINUX)
            throw failure(Tr::tr("it delivers link type %1, not 129").arg(pcap_datalink(handle)));
        if (pcap_setnonblock(handle, 1, reason) < 0)
            throw failure(QString::fromLocal8Bit(reason));
        if (pcap_get_tstamp_precision(handle) == PCAP_TSTAMP_PRECISION_NANO)
            m_fractionUnit = 1ns;
    }

    bool read(const FrameHandler& handler) override
    {
        // libpcap says nothing of an interface that was down for a moment, but its socket does.
        pollfd state{.fd = pcap_get_selectable_fd(m_handle.get())};
        const bool wasDown = ::poll(&state, 1, 0) > 0 && (state.revents & POLLERR);

        constexpr int maxFrames = 100'000; // so that a flood cannot keep the capture from stopping
        for (int count = 0; count < maxFrames; ++count) {
            pcap_pkthdr* header = nullptr;
            const u_char* bytes = nullptr;
            const int result = pcap_next_ex(m_handle.get(), &header, &bytes);
            if (result <= 0)
                return result == 0 && !wasDown;
            const Timestamp time(std::chrono::seconds(header->ts.tv_sec)
                                 + header->ts.tv_usec * m_fractionUnit);
            handler(time, {bytes, header->caplen});
        }
        return !wasDown;
    }

    std::uint64_t takeDrops() override
    {
        pcap_stat stats{};
        if (pcap_stats(m_handle.get(), &stats) < 0)
            return 0;
        return stats.ps_drop - std::exchange(m_drops, stats.ps_drop);
    }

private:
    std::unique_ptr<pcap_t, decltype(&pcap_close)> m_handle{nullptr, pcap_close};
    Duration m_fractionUnit = 1us;
    unsigned m_drops = 0;
};

class LinuxHost final : public NetHost {
public:
    scheduler::Clock& clock() override { return m_clock; }
    std::vector<Interface> interfaces() override { return queryInterfaces({}); }

    std::optional<Interface> interfaceNamed(const QString& name) override
    {
        const std::vector<Interface> found = queryInterfaces(name);
        return found.empty() ? std::nullopt : std::optional(found.front());
    }

    QStringList loadedModules() override
    {
        QFile list("/proc/modules");
        QStringList names;
        if (list.open(QIODevice::ReadOnly)) {
            for (const QString& line : QString::fromLatin1(list.readAll()).split('\n', Qt::SkipEmptyParts))
                names += line.section(' ', 0, 0);
        }
        return names;
    }

    bool mayCapture() override
    {
        const int handle = ::socket(AF_PACKET, SOCK_RAW | SOCK_CLOEXEC, 0); // protocol 0 receives nothing
        if (handle < 0)
            return errno != EPERM && errno != EACCES;
        ::close(handle);
        return true;
    }

    std::unique_ptr<Listener> listen(const QString& name, int bufferBytes) override
    {
        return std::make_unique<PcapListener>(name, bufferBytes);
    }

private:
    scheduler::RealClock m_clock;
};

} // namespace

std::unique_ptr<NetHost> makeSystemHost()
{
    return std::make_unique<LinuxHost>();
}

} // namespace arcscope::net
