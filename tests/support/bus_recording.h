// Makes up Wireshark recordings of a USB bus, since no real one of the vendor's firmware may be shipped.
#pragma once

#include "core/base/bytes.h"

namespace arcscope::test {

class BusRecording {
public:
    enum class Format { UsbPcap, EarlyUsbPcap, Usbmon, PaddedUsbmon, BigEndianUsbmon };
    enum class Mishap { None, Refused, SetupDropped, Snapped };

    explicit BusRecording(Format format);

    void describe(int device, std::uint16_t vendor);
    void write(int device, int address, const QByteArray& bytes, Mishap mishap = Mishap::None,
               int request = 0xA0);
    void bulk(int device, const QByteArray& bytes);

    // As the vendor's driver does these: both CPUCS addresses, and sixteen bytes at a time.
    void hold(int device, bool held = true);
    void fill(int device, const QByteArray& bytes, int address = 0);
    void run(int device, const QByteArray& image);

    const QByteArray& pcap() const { return m_pcap; }

private:
    void control(int device, const QByteArray& setup, const QByteArray& data, Mishap mishap);
    void add(int device, int type, int stage, const QByteArray& setup, const QByteArray& data, Mishap mishap);
    template <class... Integers>
    QByteArray pack(Integers... values) const;
    bool isUsbPcap() const { return m_format == Format::UsbPcap || m_format == Format::EarlyUsbPcap; }

    Format m_format;
    QByteArray m_pcap;
    quint64 m_id = 0xFFFF8000;
    quint8 m_endpoint = 0;
};

} // namespace arcscope::test
