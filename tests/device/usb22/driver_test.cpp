// The driver, against the adapter's side of a conversation between the vendor's software and real adapters.
#include "device/usb22/driver.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <deque>

namespace arcscope::usb22 {

namespace {

struct Transfer {
    Instant time;
    std::uint8_t endpoint = 0;
    Bytes bytes;

    bool isOut() const { return endpoint < 0x80; }
};

// Plays what the adapter sent, and holds back whatever follows a transfer that the driver has yet to make.
class Playback final : public usb::UsbHost {
public:
    std::deque<Transfer> script;
    QStringList mismatches;

    std::vector<usb::DeviceInfo> devices() override { return {{"1-1", 0x0D0B, 0x1002}}; }
    std::uint64_t plugCount() const override { return 0; }
    std::unique_ptr<usb::UsbLink> open(const usb::DeviceInfo& /*device*/,
                                       usb::LinkListener& listener) override
    {
        m_listener = &listener;
        return std::make_unique<Link>(*this);
    }
    Instant now() const override { return m_now; }
    Timestamp epoch() const override { return {}; }
    void wake() override { }
    void waitUntil(Instant deadline) override
    {
        if (script.empty() || script.front().isOut() || script.front().time > deadline) {
            m_now = deadline;
            return;
        }
        const Transfer transfer = script.front();
        script.pop_front();
        m_now = std::max(m_now, transfer.time);
        m_listener->received(transfer.endpoint, transfer.bytes);
    }

private:
    struct Link final : usb::UsbLink {
        explicit Link(Playback& playback)
            : host(playback)
        {
        }
        usb::Connection connection() const override { return {}; }
        void startReading(std::uint8_t /*endpoint*/, std::size_t /*size*/, int /*transfers*/) override { }
        void vendorWrite(std::uint8_t /*request*/, std::uint16_t /*value*/, ByteView /*bytes*/) override { }
        void write(std::uint8_t endpoint, ByteView bytes) override
        {
            if (host.script.empty() || host.script.front().endpoint != endpoint
                || host.script.front().bytes != toBytes(bytes))
                host.mismatches << toHex(bytes);
            else
                host.script.pop_front();
        }
        Playback& host;
    };

    usb::LinkListener* m_listener = nullptr;
    Instant m_now;
};

struct Heard final : Driver::Observer {
    QStringList lines;

    void packetReceived(arcnet::NodeId source, arcnet::NodeId destination, ByteView data) override
    {
        lines << source.toString() + '>' + destination.toString() + ' ' + toByteArray(data);
    }
    void sendFinished(bool acknowledged) override { lines << (acknowledged ? "acknowledged" : "finished"); }
    void reconfigured() override { lines << "reconfigured"; }
    void flagsLost(Instant /*since*/) override { lines << "flags lost"; }
    void possibleLoss(const char* cause, ByteView /*bytes*/) override { lines << cause; }
    void oddity(const char* code, ByteView /*bytes*/) override { lines << code; }
};

Task<> converse(scheduler::Scheduler& scheduler, Driver& driver, Playback& playback, InitRequest request,
                Heard& heard)
{
    co_await driver.restart();
    co_await driver.exchangeMarker();
    const bool accepted = co_await driver.init(request);
    if (!accepted)
        heard.lines << "refused";
    while (!playback.script.empty() && playback.mismatches.empty()) {
        co_await scheduler.sleep(1s);
        if (!playback.script.empty() && playback.script.front().isOut()) {
            const Bytes recorded = playback.script.front().bytes;
            driver.send(arcnet::NodeId(recorded[0]), ByteView(recorded).subspan(recorded[1] == 0 ? 3 : 2));
        }
    }
}

QStringList play(const QByteArray& listing, const QByteArray& adapter, const InitRequest& request)
{
    Playback playback;
    std::optional<double> start;
    for (const QByteArray& line : listing.split('\n')) {
        const QByteArrayList cells = line.trimmed().split('\t');
        if (cells.value(1) != adapter)
            continue;
        start = start.value_or(cells[0].toDouble());
        playback.script.push_back({Instant(Duration(qint64((cells[0].toDouble() - *start) * 1e9))),
                                   std::uint8_t(cells[2].toInt(nullptr, 16)),
                                   toBytes(viewOf(QByteArray::fromHex(cells[3])))});
    }
    scheduler::Scheduler scheduler(playback);
    Heard heard;
    Driver driver(scheduler, playback, playback.devices()[0], heard);
    scheduler.run(converse(scheduler, driver, playback, request, heard));
    return playback.mismatches + heard.lines;
}

} // namespace

class DriverTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void speaksAsTheVendorsSoftwareDid()
    {
        REQUIRE_REFERENCE_DATA();
        const QByteArray listing = test::readFile(test::referencePath("usb22/two-adapters.tsv"));
        const QString ack = "acknowledged";
        const QString fromA = "1>2 BEEF67890";
        const QString fromB = "2>1 BEEF67890";
        QCOMPARE(play(listing, "A", {.id = arcnet::NodeId(1), .receiveAll = false}),
                 QStringList(16, "reconfigured")
                     + QStringList({ack, ack, fromB, ack, fromB, "2>1 DEAD3131", ack}));
        QCOMPARE(play(listing, "B", {.id = arcnet::NodeId(2), .receiveAll = false}),
                 QStringList({"reconfigured", fromA, fromA, ack, fromA, ack, ack, fromA}));
    }

    void takesAnyAnswerToInitButARefusal_data()
    {
        QTest::addColumn<QStringList>("expected");
        QTest::newRow("000000002200") << QStringList();
        QTest::newRow("000000000000") << QStringList();
        QTest::newRow("00000000") << QStringList();
        QTest::newRow("00000000fb00") << QStringList("refused");
        QTest::newRow("000001002200") << QStringList("refused");
        QTest::newRow("000000012200") << QStringList("refused");
    }
    void takesAnyAnswerToInitButARefusal()
    {
        QFETCH(QStringList, expected);
        const QByteArray listing =
            QByteArray("0\tA\t0x01\t0400\n0\tA\t0x81\t04000000\n0\tA\t0x02\t00000000000000000000\n"
                       "0\tA\t0x86\t00000000000000000000\n0\tA\t0x01\t0000000000002a01010a0101\n2\tA\t0x81\t")
            + QTest::currentDataTag();
        const arcnet::LineSettings line{.rate = arcnet::DataRate::Mbit10,
                                        .timeouts = arcnet::Timeouts::Times16};
        QCOMPARE(play(listing, "A", {line, arcnet::NodeId(42)}), expected);
    }

    void longPacketsHaveAZeroBeforeTheirCount()
    {
        QCOMPARE(toHex(sendRecord(arcnet::NodeId(5), Bytes(253))).left(6), "050300");
        QCOMPARE(toHex(sendRecord(arcnet::NodeId(5), Bytes(257))).left(8), "0500ff00");
        QCOMPARE(toHex(sendRecord(arcnet::NodeId(5), Bytes(508))).left(8), "05000400");
    }
};

ARCSCOPE_TEST(DriverTest)

} // namespace arcscope::usb22

#include "driver_test.moc"
