#include "device/usb/intel_hex.h"
#include "device/usb22/firmware_store.h"
#include "tests/support/bus_recording.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace arcscope::usb {

namespace {

using test::BusRecording;
using Format = BusRecording::Format;
using Mishap = BusRecording::Mishap;
using Script = std::function<void(BusRecording&)>;

constexpr int adapter = 5;
constexpr int neighbour = 6;

QByteArray program(int size, int seed)
{
    QRandomGenerator dice(seed);
    QByteArray bytes(size, 0);
    std::ranges::generate(bytes, [&] { return char(dice()); });
    return bytes;
}

const QByteArray loader = program(792, 1);
const QByteArray firmware = program(6465, 2);
const QByteArray otherFirmware = program(7000, 3);

FirmwareImage imageOf(const QByteArray& bytes)
{
    FirmwareImage image;
    image.write(0, viewOf(bytes));
    return image;
}

void plugIn(BusRecording& bus, const QByteArray& image = firmware, int device = adapter, int vendor = 0x0D0B)
{
    bus.describe(device, vendor);
    bus.run(device, loader);
    bus.run(device, image);
}

// A plugging-in, with something done in place of the firmware's request at 0x0100.
Script pluggedInWith(const Script& instead)
{
    return [=](BusRecording& bus) {
        bus.describe(adapter, 0x0D0B);
        bus.run(adapter, loader);
        bus.hold(adapter);
        bus.fill(adapter, firmware.left(0x100));
        instead(bus);
        bus.fill(adapter, firmware.mid(0x110), 0x110);
        bus.hold(adapter, false);
    };
}

Script pluggedInWith(const std::vector<Mishap>& attempts)
{
    return pluggedInWith([=](BusRecording& bus) {
        for (const Mishap mishap : attempts)
            bus.write(adapter, 0x100, firmware.mid(0x100, 16), mishap);
    });
}

} // namespace

class FirmwareTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString file(const QByteArray& content) const
    {
        return test::writeFile(m_folder.filePath("given"), content);
    }

    // The error's message, or nothing when the file gave the expected image.
    static QString outcomeOf(const QString& path, const QByteArray& expected = firmware)
    {
        bool isExpected = true;
        const QString error =
            test::errorOf([&] { isExpected = usb22::readFirmware(path) == imageOf(expected); });
        return isExpected ? error : "Another image was read.";
    }

private Q_SLOTS:
    void initTestCase() { qputenv("XDG_DATA_HOME", m_folder.filePath("data").toLocal8Bit()); }

    void readsAndWritesHexAsObjcopyDoes()
    {
        const QString hex = m_folder.filePath("objcopy.hex");
        QCOMPARE(test::runProgram("objcopy", {"-I", "binary", "-O", "ihex", file(firmware), hex}).status, 0);
        QCOMPARE(outcomeOf(hex), "");
        QCOMPARE(toIntelHex(imageOf(firmware)), test::readFile(hex).replace("\r", ""));
    }

    void readsHexAsToolsAndEditorsSaveIt_data()
    {
        QTest::addColumn<QByteArray>("text");
        const auto row = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        row("no last line end", ":0300000002AB0050\n:00000001FF");
        row("lower case, DOS", "\xEF\xBB\xBF:0300000002ab0050\r\n\r\n:00000001ff\r\n\x1A");
        row("spaces, comments", "# USB22\n  :03 0000 00 02AB00 50\t; reset\n:00000001FF\xC2\xA0\n");
        row("out of order, repeated", ":02000100AB0052\n:0100000002FD\n:0100000002FD\n:00000001FF\n");
        row("base and start", ":020000040000FA\n:0300000002AB0050\n:0400000500000000F7\n:00000001FF\n");
        row("segments", ":020000020000FC\n:0300000002AB0050\n:0400000300000000F9\n:00000001FF\n");
        row("UTF-16", QStringEncoder(QStringEncoder::Utf16LE)(u":0300000002AB0050\r\n:00000001FF\r\n"));
    }

    void readsHexAsToolsAndEditorsSaveIt()
    {
        QFETCH(QByteArray, text);
        QCOMPARE(outcomeOf(file(text), QByteArray::fromHex("02ab00")), "");
    }

    void takesHexUpToTheLimitAndNamesItBeyond()
    {
        const QByteArray largest =
            QByteArray(":0300000002AB0050\n:00000001FF\n#").leftJustified(1 << 20, 'x');
        QCOMPARE(outcomeOf(file(largest), QByteArray::fromHex("02ab00")), "");
        VERIFY_CONTAINS(outcomeOf(file(largest + 'x')), "given: The file is larger than 1 MiB");
        VERIFY_CONTAINS(outcomeOf(file(largest + largest)), "larger than 1 MiB");
    }

    void refusesBadHexByLineAndCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const QByteArray& text, const char* message) {
            QTest::newRow(message) << text << message;
        };
        const QByteArray start = ":0100000002FD\n", end = "\n:00000001FF\n";
        row("", "given: The file is empty");
        row(firmware, "neither Intel HEX");
        row(start + ":0100010002FD" + end, "given:2: The checksum is 0xFD, but should be 0xFC");
        row(start + ":0200010002FB" + end, "given:2: The record has 12 digit");
        row(start + ":01000100O2FC" + end, "given:2: “O” is not");
        row(start + "0100010002FC" + end, "given:2: The line does not start");
        row(start + ":00000006FA" + end, "no record type 0x06");
        row(start + ":0100000400FB" + end, "must hold two bytes");
        row(start + ":0100000003FC" + end, "overlaps");
        row(start + ":023FFF000102BD" + end, "0x3FFF to 0x4000 go outside");
        row(start + ":01E600000019" + end, "0xE600 to 0xE600 go outside");
        row(start + ":020000040001F9\n:0100000002FD" + end, "given:3: The bytes at 0x10000");
        row(start, "end-of-file record is missing");
        row(start + end + start, "given:4: More records follow");
        row(":0100010002FC" + end, "nothing at 0x0000");
        row(end, "The firmware is empty");
        row(toIntelHex(imageOf(firmware)).remove(44, 44), "missing at 0x0010");
    }

    void refusesBadHexByLineAndCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, message);
        VERIFY_CONTAINS(outcomeOf(file(text)), message);
    }

    void keepsGapsAndScratchRam()
    {
        const QByteArray text = ":0100000002FD\n:013FFF0007BA\n:01E1FF000916\n:00000001FF\n";
        QCOMPARE(toIntelHex(usb22::readFirmware(file(text))), text);
    }

    void findsTheLastCompleteImageInARecording_data()
    {
        QTest::addColumn<Script>("script");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const Script& script, const char* message = "") {
            QTest::newRow(name) << script << message;
        };
        const auto cutOff = [](BusRecording& bus) {
            bus.run(adapter, loader);
            bus.hold(adapter);
            bus.fill(adapter, otherFirmware.left(3000));
        };
        row("among other traffic", pluggedInWith([](BusRecording& bus) {
                bus.bulk(adapter, QByteArray::fromHex("40a0000100000100ff"));
                plugIn(bus, otherFirmware, neighbour, 0x04B4);
                bus.write(adapter, 0x100, firmware.mid(0x100, 16));
            }));
        row("plugged in twice", [](BusRecording& bus) { plugIn(bus, otherFirmware), plugIn(bus); });
        row("then cut off", [=](BusRecording& bus) { plugIn(bus), cutOff(bus); });
        row("after a broken start", [=](BusRecording& bus) { cutOff(bus), plugIn(bus); });
        row("then the loader alone", [](BusRecording& bus) { plugIn(bus), bus.run(adapter, loader); });
        row("address reused",
            [](BusRecording& bus) { plugIn(bus), plugIn(bus, otherFirmware, adapter, 0x04B4); });
        row("then an unknown device",
            [](BusRecording& bus) { plugIn(bus), bus.run(neighbour, otherFirmware); });
        row("no descriptor, no loader", [](BusRecording& bus) { bus.run(adapter, firmware); });
        row("held again midway", pluggedInWith([](BusRecording& bus) {
                bus.hold(adapter);
                bus.write(adapter, 0x100, firmware.mid(0x100, 16));
            }));
        row("a write repeated", pluggedInWith({Mishap::Refused, Mishap::None}));

        row(
            "nothing loaded", [](BusRecording& bus) { bus.describe(adapter, 0x0D0B); },
            "No firmware is loaded");
        row(
            "foreign", [](BusRecording& bus) { plugIn(bus, firmware, adapter, 0x04B4); }, "another vendor");
        row(
            "loader alone", [](BusRecording& bus) { bus.run(adapter, loader); }, "holds the loader");
        row("cut off", cutOff, "ends before the firmware finished loading");
        row(
            "another loader, cut off",
            [](BusRecording& bus) { bus.run(adapter, program(500, 4)), bus.hold(adapter); },
            "ends before the firmware finished loading");
        row(
            "begun late",
            [](BusRecording& bus) {
                bus.fill(adapter, firmware), bus.hold(adapter), bus.hold(adapter, false);
            },
            "starts after");
        row("refused", pluggedInWith(std::vector{Mishap::Refused}), "refused the bytes in frame");
        row("snapped", pluggedInWith(std::vector{Mishap::Snapped}), "only in part");
        row("setup dropped", pluggedInWith(std::vector{Mishap::SetupDropped}), "is missing");
        row("transfer dropped", pluggedInWith(std::vector<Mishap>{}), "missing at 0x0100");
        row("too high", pluggedInWith([](BusRecording& bus) { bus.write(adapter, 0x8000, "x"); }), "outside");
        row("external RAM",
            pluggedInWith([](BusRecording& bus) { bus.write(adapter, 0x8000, "x", Mishap::None, 0xA3); }),
            "outside");
    }

    void findsTheLastCompleteImageInARecording()
    {
        QFETCH(Script, script);
        QFETCH(QString, message);
        for (const Format format : {Format::UsbPcap, Format::EarlyUsbPcap, Format::Usbmon,
                                    Format::PaddedUsbmon, Format::BigEndianUsbmon}) {
            BusRecording bus(format);
            script(bus);
            const QString outcome = outcomeOf(file(bus.pcap()));
            QVERIFY2(message.isEmpty() ? outcome.isEmpty() : outcome.contains(message),
                     qPrintable(QString("Format %1: %2").arg(int(format)).arg(outcome)));
        }
    }

    void readsWhatWiresharkUnderstandsAndSaves()
    {
        for (const Format format : {Format::UsbPcap, Format::Usbmon, Format::BigEndianUsbmon}) {
            BusRecording bus(format);
            plugIn(bus);
            const QString saved = m_folder.filePath("saved.pcapng");
            const auto seen =
                test::runTshark({"-r", file(bus.pcap()), "-w", saved, "-P", "-T", "fields", "-e",
                                 "usb.idVendor", "-e", "usb.setup.wValue", "-e", "usb.data_fragment"});
            QVERIFY(seen.lines().contains("0x0d0b\t\t"));
            QVERIFY(seen.lines().contains("\t0x0100\t" + firmware.mid(0x100, 16).toHex()));
            QCOMPARE(outcomeOf(saved), "");
            QCOMPARE(outcomeOf(file(test::runProgram("gzip", {"-c", saved}).out)), "");
        }
    }

    void takesAnImageFromBeforeACut()
    {
        BusRecording bus(Format::UsbPcap);
        plugIn(bus);
        bus.describe(neighbour, 0x0D0B);
        QCOMPARE(outcomeOf(file(bus.pcap().chopped(5))), "");
        VERIFY_CONTAINS(outcomeOf(file(bus.pcap().chopped(1001))),
                        "The file is cut off. The recording ends before");

        QByteArray ethernet = bus.pcap();
        ethernet[20] = 1;
        VERIFY_CONTAINS(outcomeOf(file(ethernet)), "Ethernet (link type 1), not of USB");
    }

    void keepsTheImageUntilAGoodOneReplacesIt()
    {
        QVERIFY(!usb22::storedFirmware());
        usb22::importFirmware(file(toIntelHex(imageOf(firmware))));
        QVERIFY(usb22::storedFirmwarePath().startsWith(m_folder.filePath("data")));
        VERIFY_CONTAINS(test::errorOf([&] { usb22::importFirmware(file(":0100000002FD\n")); }), "incomplete");
        QVERIFY(usb22::storedFirmware() == imageOf(firmware));

        test::writeFile(usb22::storedFirmwarePath(), test::readFile(usb22::storedFirmwarePath()).chopped(20));
        VERIFY_CONTAINS(test::errorOf(usb22::storedFirmware), "The imported firmware cannot be used");
    }
};

ARCSCOPE_TEST(FirmwareTest)

} // namespace arcscope::usb

#include "firmware_test.moc"
