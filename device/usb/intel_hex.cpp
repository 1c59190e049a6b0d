#include "device/usb/intel_hex.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <numeric>

namespace arcscope::usb {

namespace {

enum class HexType : std::uint8_t { Data, End, SegmentBase, SegmentStart, LinearBase, LinearStart };

struct HexRecord {
    HexType type = HexType::Data;
    std::uint16_t offset = 0;
    Bytes data;
};

constexpr std::size_t hexFraming = 5; // length, offset, type and checksum

Error damagedHex(const QString& message)
{
    return {Error::Kind::Input, message, Tr::tr("The file is damaged; get a fresh copy.")};
}

std::uint8_t checksumOf(ByteView bytes)
{
    return std::uint8_t(-std::accumulate(bytes.begin(), bytes.end(), 0));
}

// Without comments, which Cypress's tools allow, and the spaces that pasting adds.
QString essenceOf(QString line)
{
    static const QRegularExpression padding(R"((#|;|//).*|[\s\x{200B}])",
                                            QRegularExpression::UseUnicodePropertiesOption);
    return line.remove(padding);
}

HexRecord parseHexRecord(const QString& line)
{
    static const QRegularExpression notDigit("[^0-9A-Fa-f]");
    if (!line.startsWith(':'))
        throw damagedHex(Tr::tr("The line does not start with a colon."));
    if (const auto stray = notDigit.match(line, 1); stray.hasMatch())
        throw damagedHex(Tr::tr("“%1” is not a hexadecimal digit.").arg(stray.captured()));

    const Bytes bytes = toBytes(viewOf(QByteArray::fromHex(line.toLatin1())));
    const std::size_t digits = line.size() - 1;
    const std::size_t expected = 2 * (hexFraming + line.mid(1, 2).toUInt(nullptr, 16));
    if (digits != expected)
        throw damagedHex(
            Tr::tr("The record has %n digit(s), but its length requires %1.", nullptr, digits).arg(expected));
    const ByteView summed = ByteView(bytes).first(bytes.size() - 1);
    if (checksumOf(summed) != bytes.back()) {
        throw damagedHex(Tr::tr("The checksum is %1, but should be %2.")
                             .arg(hexByte(bytes.back()), hexByte(checksumOf(summed))));
    }
    return {HexType(bytes[3]), std::uint16_t(bytes[1] << 8 | bytes[2]), toBytes(summed.subspan(4))};
}

class HexReader {
public:
    void take(const HexRecord& record)
    {
        if (m_hasEnded && record.type != HexType::End) {
            throw Error(Error::Kind::Input, Tr::tr("More records follow the end-of-file record."),
                        Tr::tr("If two files were joined, import only the firmware file."));
        }
        switch (record.type) {
        case HexType::Data: write(m_base + record.offset, record.data); return;
        case HexType::End: m_hasEnded = true; return;
        case HexType::SegmentBase: m_base = baseOf(record) << 4; return;
        case HexType::LinearBase: m_base = baseOf(record) << 16; return;
        case HexType::SegmentStart:
        case HexType::LinearStart: return; // an 8051 always starts at zero
        }
        throw damagedHex(Tr::tr("Intel HEX has no record type %1.").arg(hexByte(std::uint8_t(record.type))));
    }

    const FirmwareImage& finish() const
    {
        if (!m_hasEnded) {
            throw Error(Error::Kind::Input,
                        Tr::tr("The firmware is incomplete: the end-of-file record is missing."),
                        Tr::tr("The file was cut short; get a fresh copy."));
        }
        m_image.checkComplete();
        return m_image;
    }

private:
    static std::uint32_t baseOf(const HexRecord& record)
    {
        if (record.data.size() != 2)
            throw damagedHex(Tr::tr("An address record must hold two bytes."));
        return record.data[0] << 8 | record.data[1];
    }

    void write(std::uint32_t address, ByteView bytes)
    {
        if (m_image.contradicts(address, bytes))
            throw damagedHex(Tr::tr("The record at %1 overlaps an earlier one.").arg(hexAddress(address)));
        m_image.write(address, bytes);
    }

    FirmwareImage m_image;
    std::uint32_t m_base = 0;
    bool m_hasEnded = false;
};

} // namespace

FirmwareImage parseIntelHex(const QString& text, const QString& fileName)
{
    HexReader reader;
    QString place;
    try {
        int number = 0;
        for (const QString& line : text.split('\n')) {
            place = fileName + ':' + QString::number(++number);
            if (const QString essence = essenceOf(line); !essence.isEmpty())
                reader.take(parseHexRecord(essence));
        }
        place = fileName;
        return reader.finish();
    } catch (const Error& error) {
        throw error.at(place);
    }
}

QByteArray toIntelHex(const FirmwareImage& image)
{
    QByteArray text;
    for (const auto& [address, data] : image.pieces(16)) {
        Bytes record = data;
        record.insert(record.begin(),
                      {std::uint8_t(data.size()), std::uint8_t(address >> 8), std::uint8_t(address),
                       std::uint8_t(HexType::Data)});
        record.push_back(checksumOf(record));
        text += ':' + toByteArray(record).toHex().toUpper() + '\n';
    }
    return text + ":00000001FF\n";
}

} // namespace arcscope::usb
