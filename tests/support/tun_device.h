// A Linux network interface of ARCNET type without a card behind it. Making one takes the rights of root.
#pragma once

#include <QByteArray>

#include <fcntl.h>
#include <net/if.h>
#include <net/if_arp.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

// It has to come after <net/if.h>.
#include <linux/if_tun.h>

namespace arcscope::test {

// While it exists, the calling thread and the threads and programs that it starts see no real interface.
class NetworkNamespace {
public:
    NetworkNamespace() = default;
    NetworkNamespace(const NetworkNamespace&) = delete;
    NetworkNamespace& operator=(const NetworkNamespace&) = delete;
    ~NetworkNamespace()
    {
        if (m_entered)
            ::setns(m_original, CLONE_NEWNET);
        ::close(m_original);
    }

    bool isEntered() const { return m_entered; }

private:
    int m_original = ::open("/proc/thread-self/ns/net", O_RDONLY | O_CLOEXEC);
    bool m_entered = ::unshare(CLONE_NEWNET) == 0;
};

// It is down at first, and is removed with this object.
class TunDevice {
public:
    explicit TunDevice(const char* name)
    {
        qstrncpy(m_request.ifr_name, name, IFNAMSIZ);
        m_request.ifr_flags = IFF_TUN;
        m_exists = ::ioctl(m_handle, TUNSETIFF, &m_request) == 0
            && ::ioctl(m_handle, TUNSETLINK, ARPHRD_ARCNET) == 0;
    }
    TunDevice(const TunDevice&) = delete;
    TunDevice& operator=(const TunDevice&) = delete;
    ~TunDevice() { ::close(m_handle); }

    bool exists() const { return m_exists; }

    bool setUp(bool up)
    {
        const int control = ::socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
        m_request.ifr_flags = IFF_NOARP | (up ? IFF_UP : 0);
        const bool done = ::ioctl(control, SIOCSIFFLAGS, &m_request) == 0;
        ::close(control);
        return done;
    }

    // As if a card had received the packet.
    bool receive(int source, int destination, const QByteArray& data) const
    {
        const QByteArray tunPrefix = QByteArray::fromHex("0000 001a"); // no flags, ETH_P_ARCNET
        const QByteArray frame = tunPrefix + char(source) + char(destination) + QByteArray(2, 0) + data;
        return ::write(m_handle, frame.constData(), frame.size()) == frame.size();
    }

private:
    int m_handle = ::open("/dev/net/tun", O_RDWR | O_CLOEXEC);
    ifreq m_request{};
    bool m_exists = false;
};

} // namespace arcscope::test
