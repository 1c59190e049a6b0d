// What the emulator puts on its line comes back from the samples.
#include "core/line/line_decoder.h"
#include "device/emulator/tap/line_sampler.h"
#include "tests/device/source/rig.h"
#include "tests/support/test.h"

namespace arcscope::logic {

class LineRoundTripTest : public QObject, line::LineListener {
    Q_OBJECT

    struct Seen {
        Duration start;
        QString text;
        arcnet::FrameStatus status;
    };

    static QString textOf(arcnet::FrameKind kind, arcnet::NodeId from, arcnet::NodeId to, ByteView data)
    {
        return QStringList{from.toString(), keyword(kind), to.toString(), toHex(data)}.join(' ');
    }

    static QByteArray site(arcnet::DataRate rate, const QByteArray& settings, const QByteArray& tap)
    {
        return test::network(rate, "1,2,9,250", settings) + "[[node]]\nid = 77\nclock_error = -200\n"
            + "[[node]]\nid = 78\nclock_error = 200\n" + test::traffic(77, 9, 508, "0s")
            + test::traffic(78, 0, 253, "0s") + test::traffic(1, 2, 1, "0s") + test::traffic(2, 40, 20, "0s")
            + test::traffic(9, 250, 257, "0s") + "[tap]\n" + tap;
    }

    void sawFrame(const line::Frame& frame) override
    {
        if (frame.kind != arcnet::FrameKind::Burst && frame.cut != line::Cut::ByRecording) {
            m_decoded.push_back({frame.start,
                                 textOf(frame.kind, frame.sender, frame.destination,
                                        frame.characters.empty() ? ByteView() : frame.data()),
                                 frame.status});
        }
    }

    // Gives the frames that were sent, and leaves the decoded ones.
    std::vector<Seen> run(const QByteArray& text, double samplesPerBit, qint64 bits)
    {
        const emulator::Scenario scenario = emulator::parseScenario(text);
        const Instant end(bits * bitTime(scenario.line.rate));
        m_decoded.clear();
        {
            emulator::Network network(scenario);
            emulator::LineSampler sampler(network, scenario,
                                          samplesPerBit * bitsPerSecond(scenario.line.rate));
            line::LineDecoder decoder(sampler.info(), {}, *this);
            while (network.clock().now() < end + sampler.bestStep()) {
                sampler.runUntil(network.clock().now() + sampler.bestStep(), end);
                decoder.add(sampler);
            }
            decoder.finish();
            m_crc = decoder.crc().variant();
        }

        std::vector<Seen> sent;
        emulator::Network network(scenario);
        network.line().observe([&](const emulator::Frame& frame) {
            if (frame.kind != arcnet::FrameKind::Burst) {
                sent.push_back({frame.start.time_since_epoch(),
                                textOf(frame.kind, frame.sender, frame.destination, frame.data),
                                frame.damaged ? arcnet::FrameStatus::Damaged : arcnet::FrameStatus::Ok});
            }
        });
        network.clock().runUntil(end);
        return sent;
    }

    std::vector<Seen> m_decoded;
    std::optional<line::CrcVariant> m_crc;

private Q_SLOTS:
    void everyFrameComesBackFromSixSamplesToABit()
    {
        int seed = 0;
        for (const arcnet::DataRate rate : arcnet::allDataRates) {
            for (const QByteArray signalling : {"backplane", "dipulse"}) {
                for (const QByteArray inverted : {"false", "true"}) {
                    const line::CrcVariant crc = line::CrcVariant::at(++seed);
                    const QByteArray text = site(rate,
                                                 "seed = " + QByteArray::number(seed) + "\nsignalling = "
                                                     + signalling + "\ntimeouts = " + (seed % 5 ? "1" : "4"),
                                                 "jitter = 0.125\nclock_error = 200\ninverted = " + inverted
                                                     + "\ncrc = '" + keyword(crc).toUtf8() + "'\n");
                    const std::vector<Seen> sent = run(text, seed % 3 ? 6 : 6.37, 400'000);
                    QVERIFY(sent.size() > 400);
                    QVERIFY(m_decoded.size() + 1 >= sent.size() && m_decoded.size() <= sent.size() + 1);
                    for (std::size_t i = 0; i < std::min(sent.size(), m_decoded.size()); ++i) {
                        QCOMPARE(m_decoded[i].text, sent[i].text);
                        QVERIFY(m_decoded[i].status <= arcnet::FrameStatus::Unverified);
                        QVERIFY(std::chrono::abs(m_decoded[i].start - sent[i].start) < bitTime(rate) / 2);
                    }
                    QCOMPARE(m_crc, crc);
                }
            }
        }
    }

    void damagedFramesAreMarkedAndNoOthers()
    {
        const std::vector<Seen> sent = run(site(arcnet::DataRate::Kbit156, {}, "glitches = 100\n")
                                               + "[[fault]]\nkind = noise\nprobability = 0.02\nat = 1s\n",
                                           12.8, 1'500'000);
        int damaged = 0;
        for (const Seen& frame : sent) {
            const auto found = std::ranges::lower_bound(m_decoded, frame.start - 15us, {}, &Seen::start);
            QVERIFY(found != m_decoded.end() && found->start < frame.start + 15us);
            damaged += frame.status == arcnet::FrameStatus::Damaged ? 1 : 0;
            QCOMPARE(found->status > arcnet::FrameStatus::Unverified,
                     frame.status == arcnet::FrameStatus::Damaged);
        }
        QVERIFY(damaged > 20);
    }

    void worseInputGivesNoWrongPacketAsGood_data()
    {
        QTest::addColumn<QByteArray>("tap");
        QTest::addColumn<double>("samplesPerBit");
        QTest::newRow("displaced pulses") << QByteArray("jitter = 0.34") << 6.0;
        QTest::newRow("wide glitches") << QByteArray("glitches = 150") << 4.0;
        QTest::newRow("few samples") << QByteArray("jitter = 0.28") << 3.3;
    }

    void worseInputGivesNoWrongPacketAsGood()
    {
        QFETCH(QByteArray, tap);
        QFETCH(double, samplesPerBit);
        QSet<QString> sent;
        for (const Seen& frame : run(site(arcnet::DataRate::Kbit156, {}, tap), samplesPerBit, 1'500'000))
            sent.insert(frame.text);
        int good = 0;
        int marked = 0;
        for (const Seen& frame : m_decoded) {
            marked += frame.status > arcnet::FrameStatus::Unverified ? 1 : 0;
            if (frame.status == arcnet::FrameStatus::Ok && frame.text.contains(" pac ")) {
                QVERIFY(sent.contains(frame.text));
                ++good;
            }
        }
        QVERIFY2(good > 20 && marked > 20, qPrintable(QString("%1 good, %2 marked").arg(good).arg(marked)));
    }
};

ARCSCOPE_TEST(LineRoundTripTest)

} // namespace arcscope::logic

#include "line_round_trip_test.moc"
