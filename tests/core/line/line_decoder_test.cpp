// The frames here are written out bit by bit from the COM20022I datasheet, 4.6, so that the decoder cannot
// share a mistake with the emulator.
#include "core/line/edge_finder.h"
#include "core/line/records/snippet.h"
#include "tests/support/drawn_line.h"
#include "tests/support/test.h"

#include <random>

namespace arcscope::line {

namespace {

using test::DecodedLine;
using test::drawBits;

// A turnaround is 32 bits, and a response timeout 187.
const QByteArray turnaround = " .... ";
const QByteArray timeout = " " + QByteArray(188, '0') + " ";

const QByteArray tokenTo5 = "111111 110 00100000 110 10100000 110 10100000";
const QByteArray tokenTo6 = "111111 110 00100000 110 01100000 110 01100000";
const QByteArray tokenTo9 = "111111 110 00100000 110 10010000 110 10010000";
const QByteArray enquiryTo9 = "111111 110 10100001 110 10010000 110 10010000";
const QByteArray ackBits = "111111 110 01100001";
const QByteArray nakBits = "111111 110 10101000";

// From 5 to 9, with the data "123456789". The catalogues give BB3D as the CRC-16/ARC of that text.
const QByteArray checkPacket =
    "111111 110 10000000 110 10100000 110 10010000 110 10010000 110 11101111"
    "110 10001100 110 01001100 110 11001100 110 00101100 110 10101100 110 01101100 110 11101100"
    "110 00011100 110 10011100 110 10111100 110 11011101";

QByteArray inTurn(const QByteArrayList& frames)
{
    return turnaround + frames.join(turnaround) + turnaround;
}

QByteArray exchangeOf(const QByteArray& packet)
{
    return inTurn({tokenTo5, enquiryTo9, ackBits, packet, ackBits, tokenTo9}).mid(turnaround.size());
}

QByteArray frameOf(const QByteArray& hex)
{
    QByteArray bits = "111111";
    for (const char byte : QByteArray::fromHex(hex)) {
        bits += "110";
        for (int bit = 0; bit < 8; ++bit)
            bits += byte >> bit & 1 ? '1' : '0';
    }
    return bits;
}

constexpr auto oneExchange =
    "0 itt 5 ok|5 fbe 9 ok|9 ack 5 ok|5 pac 9 313233343536373839 unverified|9 ack 5 ok|5 itt 9 ok";

} // namespace

class LineDecoderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsTheDatasheetsFramesInEveryCoding()
    {
        for (const arcnet::DataRate rate : arcnet::allDataRates) {
            for (const double width : {0.5, 0.25}) {
                for (const bool idle : {false, true}) {
                    const int channel = int(rate);
                    const DecodedLine line(
                        drawBits(turnaround + exchangeOf(checkPacket), {6, width, idle, channel}),
                        6.0 * bitsPerSecond(rate));
                    QCOMPARE(line.text(), oneExchange);
                    QCOMPARE(line.decoder.coding()->channel, channel);
                    QCOMPARE(line.decoder.coding()->rate, rate);
                    QCOMPARE(line.decoder.coding()->signalling() == arcnet::Signalling::Backplane,
                             width == 0.5);
                    QCOMPARE(line.frames[0].start, 32 * bitTime(rate));
                    QCOMPARE(line.frames[0].end, (32 + 39) * bitTime(rate));
                }
            }
        }
    }

    void readsALineThatTogglesAtEachPulse()
    {
        Bytes samples = drawBits(turnaround + exchangeOf(checkPacket));
        std::uint8_t before = 1;
        std::uint8_t level = 0;
        for (std::uint8_t& sample : samples) {
            level ^= std::exchange(before, sample) == 1 && sample == 0 ? 1 : 0;
            sample = level;
        }
        QCOMPARE(DecodedLine(samples).text(), oneExchange);
    }

    void followsARefusalAReconfigurationAndASearch()
    {
        // Node 5 claims the token after the idle timeout of 205 bits, and 365 for each ID above its own.
        const QByteArray burst = QByteArray("111111110").repeated(765);
        const QByteArray claimDelay(205 + 365 * 250, '0');
        const DecodedLine line(
            drawBits(inTurn({tokenTo5, enquiryTo9, nakBits, tokenTo9,
                             burst + claimDelay + tokenTo5 + timeout + tokenTo6, tokenTo6})));
        QCOMPARE(line.text(),
                 "0 itt 5 ok|5 fbe 9 ok|9 nak 5 ok|5 itt 9 ok|0 burst 0 ok|5 itt 5 ok|5 itt 6 ok|6 itt 6 ok");
        QCOMPARE(line.frames[2].holder().value(), 5); // a node that replies does not have the token
        QCOMPARE(line.frames[5].role, Role::Claims);
        QCOMPARE(line.frames[5].answered, Answered::No);
        QCOMPARE(line.frames[6].waited, arcnet::Timeouts::Standard);
    }

    void followsTheSearchOfOtherChips()
    {
        // Their timeouts are a little shorter or longer, and they may begin with the ID after their own.
        for (const int wait : {160, 188, 230}) {
            for (const bool beginsWithOwn : {true, false}) {
                const QByteArray pause(wait, '0');
                QByteArray search = tokenTo9 + QByteArray(205 + 365 * 2, '0');
                if (beginsWithOwn)
                    search += frameOf("04 fd fd") + pause;
                search += frameOf("04 fe fe") + pause + frameOf("04 ff ff") + pause + frameOf("04 01 01");
                const DecodedLine line(drawBits(inTurn({tokenTo5, search, tokenTo5})));
                QCOMPARE(line.lines.last(4).join('|'),
                         "253 itt 254 ok|253 itt 255 ok|253 itt 1 ok|1 itt 5 ok");
                QCOMPARE(line.frames[2].role, Role::Claims);
            }
        }
    }

    void knowsABurstAtAnotherRate()
    {
        const QByteArray ring = inTurn({tokenTo5, tokenTo9}).mid(turnaround.size()).repeated(20);
        for (const double samplesPerBit : {4, 8, 32, 64}) {
            Bytes samples = drawBits(turnaround + ring, {16});
            std::ranges::copy(drawBits(QByteArray("111111110").repeated(765), {samplesPerBit}),
                              std::back_inserter(samples));
            std::ranges::copy(drawBits(turnaround, {16}), std::back_inserter(samples));
            QCOMPARE(DecodedLine(samples, 10e6).lines.mid(40), QStringList{"0 burst 0 ok"});
        }
    }

    void takesNoStartOfADamagedFrameForAReply()
    {
        const DecodedLine line(drawBits(inTurn({tokenTo5, tokenTo9, ackBits + "100 00001011 110 10010000"})));
        QCOMPARE(line.frames.size(), 3);
        QVERIFY(line.frames.back().isFaulty());
    }

    void takesNoRandomSamplesForALine()
    {
        std::mt19937 random(1);
        Bytes samples(800'000);
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] = std::uint8_t((random() & 0xFE) | (i & 1));
        QVERIFY(!DecodedLine(samples, 3e6).decoder.coding());
    }

    void readsALongPacketWhoseDataLooksLikeAnOpening()
    {
        const QByteArray data = QByteArray("00fc").repeated(150);
        const DecodedLine line(
            drawBits(turnaround + exchangeOf(frameOf("01 05 09 09 00 d4" + data + "0000")), {12.8 * 1.0002}));
        QCOMPARE(line.lines.at(3), "5 pac 9 " + data + " unverified");
        QCOMPARE(line.lines.size(), 6);
    }

    void callsAPacketBadOnlyOnceTheCrcIsKnown()
    {
        const QByteArray wrong = QByteArray(checkPacket).replace("110 10101100", "110 10101101");
        const QByteArray unanswered = inTurn({tokenTo5, enquiryTo9, ackBits, wrong + timeout + tokenTo9});
        const DecodedLine line(
            drawBits(unanswered + exchangeOf(checkPacket).repeated(10) + unanswered.mid(turnaround.size())));
        const QStringList packets = line.lines.filter(" pac ");
        QCOMPARE(packets.first(), "5 pac 9 31323334b536373839 unverified");
        QCOMPARE(packets.at(10), "5 pac 9 313233343536373839 ok");
        QCOMPARE(packets.last(), "5 pac 9 31323334b536373839 bad-crc");
        QCOMPARE(keyword(*line.decoder.crc().variant()), "start-0000,plain,from-data,low-first");
    }

    // The check values of CRC-16/ARC, MODBUS, MAXIM-DOW and USB.
    void computesTheCrcsOfTheCatalogue()
    {
        const QByteArray packet = QByteArray::fromHex("01050909f7") + "123456789";
        const auto crc = [&](const char* words) { return parseCrcVariant(words).of(viewOf(packet)); };
        QCOMPARE(crc("from-data"), 0xBB3D);
        QCOMPARE(crc("From-Data, start-FFFF"), 0x4B37);
        QCOMPARE(crc("inverted from-data"), 0x44C2);
        QCOMPARE(crc("from-data start-ffff inverted high-first"), 0xC8B4);
        VERIFY_CONTAINS(test::errorOf([] { parseCrcVariant("invertet"); }), "invertet");
    }

    void learnsEveryVariantFromTwoAcknowledgedPackets()
    {
        for (std::size_t i = 0; i < CrcVariant::count; ++i) {
            const CrcVariant variant = CrcVariant::at(i);
            QCOMPARE(parseCrcVariant(keyword(variant)), variant);
            CrcLearner learner;
            for (const char* hex : {"01050909fdcd8282", "01090505fe4142"}) {
                QVERIFY(!learner.variant());
                Bytes packet = toBytes(viewOf(QByteArray::fromHex(hex)));
                const std::uint16_t crc = variant.of(packet);
                packet.insert(packet.end(), {std::uint8_t(crc), std::uint8_t(crc >> 8)});
                learner.learnFrom(packet, true);
            }
            QCOMPARE(learner.variant(), variant);
        }
    }

    void passesOverAGlitchAnywhere()
    {
        const Bytes clean = drawBits(turnaround + exchangeOf(checkPacket));
        for (std::size_t place = 1; place + 1 < clean.size(); place += 7) {
            Bytes samples = clean;
            samples[place] ^= 1;
            QVERIFY2(DecodedLine(samples).text() == oneExchange, qPrintable(QString::number(place)));
        }
    }

    void recoversAtTheNextSilence()
    {
        const QByteArray differing = "111111 110 00100000 110 10010000 110 10010100";
        const DecodedLine line(
            drawBits(inTurn({tokenTo5, differing + timeout + "111111 110 00100000 110 01010000 110 01010000",
                             "1001010001", tokenTo5, tokenTo9})));
        QCOMPARE(line.text(),
                 "0 itt 5 ok|5 itt 9 damaged|5 itt 10 ok|10 noise 0 damaged|0 itt 5 ok|5 itt 9 ok");
    }

    void blamesNobodyForAFrameThatTheRecordingCut()
    {
        const DecodedLine line(
            drawBits(checkPacket.right(80) + inTurn({tokenTo5, tokenTo9}) + tokenTo5.left(41)));
        QCOMPARE(line.frames.size(), 4);
        QCOMPARE(line.frames.front().cut, Cut::ByRecording);
        QCOMPARE(line.frames.back().cut, Cut::ByRecording);
        QVERIFY(std::ranges::none_of(line.frames, &Frame::isFaulty));
    }

    void findsTheLineAmongOtherSignals()
    {
        // A clock with a gap after each byte, as SPI has, and one node's own transmitter.
        const QByteArray ring = inTurn({tokenTo5, tokenTo9}).mid(turnaround.size()).repeated(30);
        Bytes samples = drawBits(turnaround + ring, {.channel = 5});
        const Bytes clock = drawBits((QByteArray("111111110").repeated(40) + turnaround).repeated(20),
                                     {.idle = false, .channel = 1});
        const Bytes own =
            drawBits(turnaround + QByteArray(ring).replace(tokenTo9, QByteArray(39, '0')), {.channel = 2});
        QVERIFY(!DecodedLine(clock).decoder.coding());
        for (std::size_t i = 0; i < samples.size(); ++i)
            samples[i] |= clock.at(i) | own.at(i);

        const DecodedLine line(samples);
        QCOMPARE(line.decoder.coding()->channel, 5);
        QCOMPARE(line.frames.size(), 60);
        QCOMPARE(DecodedLine(samples, 2e6, {"c"}).frames.size(), 30);
        QVERIFY(!DecodedLine(samples, 2e6, {"5", arcnet::DataRate::Kbit312}).decoder.coding());
        VERIFY_CONTAINS(test::errorOf([&] { DecodedLine(samples, 2e6, {"8"}); }), "no channel");
    }

    void followsWiresThatAreSwapped()
    {
        const QByteArray ring = inTurn({tokenTo5, tokenTo9}).mid(turnaround.size());
        Bytes samples = drawBits(turnaround + ring.repeated(20));
        std::ranges::copy(drawBits(ring.repeated(3000), {.idle = false}), std::back_inserter(samples));
        const DecodedLine line(samples, 2e6, {}, 50'000);
        QCOMPARE(line.decoder.coding()->pulses, Coding::Pulses::High);
        QCOMPARE(line.lines.last(), "5 itt 9 ok");
    }

    void explainsTooLowASampleRate()
    {
        const QByteArray ring = turnaround + exchangeOf(checkPacket).repeated(5);
        const DecodedLine marginal(drawBits(ring, {4.8}), 24e6);
        QCOMPARE(marginal.decoder.coding()->rate, arcnet::DataRate::Mbit5);
        QVERIFY(marginal.decoder.isUndersampled());
        for (const double samplesPerBit : {2.4, 0.8}) {
            const DecodedLine line(drawBits(ring, {samplesPerBit}), samplesPerBit * 2.5e6);
            QVERIFY(!line.decoder.coding());
            VERIFY_CONTAINS(line.decoder.search().advice(), "too low");
        }
    }

    void readsSampleRatesAsPeopleTypeThem()
    {
        for (const char* text :
             {"24M", "24 MHz", "24mhz", "24000000", "24000k", "24 MS/s", "0,024 GHz", "24e6"})
            QVERIFY2(parseSampleRate(text) == 24e6, text);
        for (const char* text : {"24", "fast", "24 ms x", "-2M", ""})
            VERIFY_CONTAINS(test::errorOf([&] { parseSampleRate(text); }), "not a sample rate");
    }

    void everyInstructionSetFindsTheSameEdges()
    {
        std::mt19937 random(1);
        for (const std::size_t size : {0, 1, 63, 64, 65, 4096, 10'001}) {
            Bytes samples(size);
            for (std::size_t i = 0; i < size; ++i) // bit 0 changes at every sample, and bit 7 seldom
                samples[i] = std::uint8_t((random() & 0x7E) | (i & 1) | (i / 100 % 2) << 7);
            for (int bit = 0; bit < 8; ++bit) {
                std::vector<Tick> expected;
                for (std::size_t i = 0; i < size; ++i) {
                    if (((i == 0 ? 0xFF : samples[i - 1]) ^ samples[i]) >> bit & 1)
                        expected.push_back(1000 + Tick(i));
                }
                for (const Instructions instructions : availableInstructions()) {
                    std::vector<Tick> room;
                    QVERIFY(std::ranges::equal(findEdges(samples, bit, true, 1000, room, instructions),
                                               expected));
                }
            }
        }
    }

    void aSnippetComesBackFromItsEvent()
    {
        const Snippet snippet{true, {3, 9, 200, 100'000, 100'001}, 5'000'000};
        QCOMPARE(unpack({.rate = 2'000'000, .level = true, .runs = packRuns(snippet)}), snippet);
        QVERIFY(!unpack({.rate = 2'000'000, .runs = {1, 2, 3}}));
    }
};

ARCSCOPE_TEST(LineDecoderTest)

} // namespace arcscope::line

#include "line_decoder_test.moc"
