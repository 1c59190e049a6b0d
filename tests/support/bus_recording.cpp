#include "tests/support/bus_recording.h"

#include <QDataStream>
#include <QIODevice>

namespace arcscope::test {

namespace {

enum : std::uint8_t { SetupStage, DataStage, StatusStage, CompleteStage };
enum : std::uint8_t { ControlType = 2, BulkType = 3 };

QByteArray setupPacket(int type, int request, int value, int length)
{
    return toByteArray(
        Bytes{quint8(type), quint8(request), quint8(value), quint8(value >> 8), 0, 0, quint8(length), 0});
}

} // namespace

template <class... Integers>
QByteArray BusRecording::pack(Integers... values) const
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(m_format == Format::BigEndianUsbmon ? QDataStream::BigEndian
                                                            : QDataStream::LittleEndian);
    (stream << ... << values);
    return bytes;
}

BusRecording::BusRecording(Format format)
    : m_format(format)
{
    const int linkType = isUsbPcap() ? 249 : format == Format::Usbmon ? 189 : 220;
    m_pcap = pack(0xA1B2C3D4, quint16(2), quint16(4), 0, 0, 65535, linkType);
}

void BusRecording::describe(int device, std::uint16_t vendor)
{
    const QByteArray descriptor = QByteArray::fromHex("1201000200000040") + char(vendor) + char(vendor >> 8)
        + QByteArray::fromHex("01b0000100000001");
    control(device, setupPacket(0x80, 6, 0x0100, 18), descriptor, Mishap::None);
}

void BusRecording::write(int device, int address, const QByteArray& bytes, Mishap mishap, int request)
{
    control(device, setupPacket(0x40, request, address, int(bytes.size())), bytes, mishap);
}

void BusRecording::bulk(int device, const QByteArray& bytes)
{
    m_endpoint = 0x02;
    add(device, BulkType, SetupStage, {}, bytes, Mishap::None);
}

void BusRecording::hold(int device, bool held)
{
    for (const int cpucs : {0x7F92, 0xE600})
        write(device, cpucs, QByteArray(1, char(held)));
}

void BusRecording::fill(int device, const QByteArray& bytes, int address)
{
    for (int at = 0; at < bytes.size(); at += 16)
        write(device, address + at, bytes.mid(at, 16));
}

void BusRecording::run(int device, const QByteArray& image)
{
    hold(device);
    fill(device, image);
    hold(device);
    hold(device, false);
}

void BusRecording::control(int device, const QByteArray& setup, const QByteArray& data, Mishap mishap)
{
    m_id += 0x40;
    m_endpoint = setup[0] & 0x80;
    const bool staged = m_format == Format::EarlyUsbPcap;
    if (mishap != Mishap::SetupDropped)
        add(device, ControlType, SetupStage, setup, m_endpoint || staged ? QByteArray() : data, mishap);
    if (staged)
        add(device, ControlType, DataStage, {}, data, mishap);
    add(device, ControlType, staged ? StatusStage : CompleteStage, {},
        m_endpoint && !staged ? data : QByteArray(), mishap);
}

void BusRecording::add(int device, int type, int stage, const QByteArray& setup, const QByteArray& data,
                       Mishap mishap)
{
    const bool ends = stage > DataStage;
    const bool fails = ends && mishap == Mishap::Refused;
    QByteArray frame;
    if (isUsbPcap()) {
        frame = pack(quint16(type == ControlType ? 28 : 27), m_id, fails ? 0xC0000004 : 0, quint16(8),
                     quint8(ends), quint16(1), quint16(device), m_endpoint, quint8(type),
                     int(setup.size() + data.size()));
        frame += (type == ControlType ? pack(quint8(stage)) : QByteArray()) + setup;
    } else {
        frame = pack(m_id, quint8(ends ? 'C' : 'S'), quint8(type), m_endpoint, quint8(device), quint16(1),
                     quint8(setup.isEmpty() ? '-' : 0), quint8(data.isEmpty() ? '<' : 0), qint64(1), 0,
                     fails      ? -32
                         : ends ? 0
                                : -115,
                     int(data.size()), int(data.size()));
        frame += setup.leftJustified(m_format == Format::Usbmon ? 8 : 24, '\0');
    }
    const int whole = int(frame.size() + data.size());
    frame += mishap == Mishap::Snapped ? data.left(4) : data;
    m_pcap += pack(1, 0, int(frame.size()), whole) + frame;
}

} // namespace arcscope::test
