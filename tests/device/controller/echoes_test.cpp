// Which packets with the adapter's own ID are echoes, with a firmware that hands packets back and with one
// that does not.
#include "device/controller/echoes.h"
#include "tests/support/test.h"

namespace arcscope::controller {

class EchoesTest : public QObject {
    Q_OBJECT

    const arcnet::Packet m_packet{arcnet::NodeId(60), arcnet::NodeId(1), {0x42, 0x01}};

    void send(Echoes& echoes, Duration at, bool wentOut = true) const
    {
        echoes.beginSending(m_packet, Instant(at));
        echoes.endSending(wentOut, Instant(at + 1ms));
    }

    bool isEcho(Echoes& echoes, Duration at) const
    {
        return echoes.explain(m_packet.destination, m_packet.data, Instant(at));
    }

private Q_SLOTS:
    void eachSentPacketExplainsOneCopy()
    {
        Echoes echoes;
        QVERIFY(!isEcho(echoes, 0s));
        for (const Duration at : {1s, 10s}) {
            send(echoes, at);
            QVERIFY(!echoes.explain(arcnet::NodeId(2), m_packet.data, Instant(at + 2ms)));
            QVERIFY(!echoes.explain(m_packet.destination, Bytes{0x42, 0x02}, Instant(at + 2ms)));
            QVERIFY(isEcho(echoes, at + 2ms));
            QVERIFY(!isEcho(echoes, at + 3ms));
        }
    }

    void aFirmwareThatReturnedNothingExplainsNothing()
    {
        Echoes echoes;
        send(echoes, 1s);
        send(echoes, 10s);
        QVERIFY(!isEcho(echoes, 10s + 2ms));
    }

    void aPacketThatNeverWentOutSaysNothingOfTheFirmware()
    {
        Echoes echoes;
        send(echoes, 1s, false);
        send(echoes, 10s);
        QVERIFY(isEcho(echoes, 10s + 2ms));
    }
};

ARCSCOPE_TEST(EchoesTest)

} // namespace arcscope::controller

#include "echoes_test.moc"
