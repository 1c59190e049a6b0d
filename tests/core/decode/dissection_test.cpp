#include "core/decode/bacnet_facts.h"
#include "core/decode/decoder.h"
#include "core/decode/field_text.h"
#include "core/decode/field_tree.h"
#include "core/decode/named_field.h"
#include "core/decode/summary.h"
#include "tests/support/sample_packets.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

#include <random>

namespace arcscope::decode {

namespace {

using test::hex;

trace::Record recordOf(const QByteArray& frame, trace::Layout layout = trace::Layout::Arcnet)
{
    return {
        .number = 1, .layout = layout, .frame = viewOf(frame), .originalLength = std::uint32_t(frame.size())};
}

QString printed(const Dissection& dissection, Field field)
{
    std::string text;
    appendField(text, dissection, field);
    return QString::fromStdString(text);
}

QString printed(const QByteArray& frame, Field field, trace::Layout layout = trace::Layout::Arcnet)
{
    Dissection dissection;
    dissection.decode(recordOf(frame, layout));
    return printed(dissection, field);
}

// A copy, because the tree is a temporary.
std::optional<TreeNode> findNode(const std::vector<TreeNode>& nodes, Field field)
{
    for (const TreeNode& node : nodes) {
        if (node.field == field)
            return node;
        if (auto found = findNode(node.children, field))
            return found;
    }
    return std::nullopt;
}

QByteArray corrupted(QByteArray frame, std::mt19937& dice)
{
    for (auto hits = 1 + dice() % 4; hits > 0 && !frame.isEmpty(); --hits) {
        const auto at = qsizetype(dice() % frame.size());
        switch (dice() % 8) {
        case 0: frame.truncate(at); break;
        case 1: frame.remove(at, 1); break;
        case 2:
            frame.insert(at, frame.mid(at, 1 + qsizetype(dice() % 4)).repeated(qsizetype(dice() % 70)));
            break;
        case 3: frame[at] = char(frame[at] ^ (1 << dice() % 8)); break;
        case 4: frame[at] = dice() % 2 == 0 ? '\0' : '\xFF'; break;
        default: frame[at] = char(dice());
        }
    }
    return {frame.constData(), frame.size()}; // with no spare room, so that a sanitizer sees an overrun
}

} // namespace

class DissectionTest : public QObject {
    Q_OBJECT

    const QByteArray m_reply = hex("0501 cd828203 0100 30 07 0c 0c00000065 1955 3e 4441ac0000 3f");

private Q_SLOTS:
    void summarises_data()
    {
        QTest::addColumn<QByteArray>("frame");
        QTest::addColumn<QString>("line");
        for (const test::SamplePacket& sample : test::samplePackets())
            QTest::newRow(sample.frame.toHex().data())
                << sample.frame << QString(sample.protocol) + ": " + sample.summary;
    }

    void summarises()
    {
        QFETCH(const QByteArray, frame);
        Dissection dissection(summaryFields());
        dissection.decode(recordOf(frame));
        QTEST(QString::fromStdString(std::string(protocolName(dissection))) + ": " + summary(dissection),
              "line");
    }

    void givesEachFieldItsNameValueAndBytes()
    {
        const auto tree = fieldTree(recordOf(m_reply));
        const std::tuple<Field, const char*, const char*> cases[] = {
            {Field::ArcnetSource, "arcnet.src 5 (0x05)", "05"},
            {Field::ApduInvokeId, "bacapp.invoke_id 7", "07"},
            {Field::ApduInstance, "bacapp.instance_number 101", "000065"},
            {Field::ApduProperty, "bacapp.property_identifier present-value (85)", "1955"},
            {Field::ApduPresentReal, "bacapp.present_value.real 21.5", "4441ac0000"},
            {Field::Npdu, "bacnet ", "0100"},
        };
        for (const auto& [field, text, bytes] : cases) {
            const TreeNode node = findNode(tree, field).value_or(TreeNode());
            QCOMPARE(node.filterName + ' ' + node.text, text);
            QCOMPARE(m_reply.mid(qsizetype(node.offset), qsizetype(node.length)).toHex(), bytes);
        }
    }

    void givesAFieldTheSameValueWhateverElseIsWanted()
    {
        for (const test::SamplePacket& sample : test::samplePackets()) {
            Dissection whole;
            whole.decode(recordOf(sample.frame));
            for (const FieldInfo& info : allFields()) {
                Dissection part({info.field});
                part.decode(recordOf(sample.frame));
                QCOMPARE(printed(part, info.field), printed(whole, info.field));
            }
        }
    }

    void marksWhatIsWrongAndKeepsWhatCameBefore()
    {
        const QByteArray head = hex("0501 cd828203 0100 30 07 0c");
        const std::pair<QByteArray, Damage> cases[] = {
            {m_reply, Damage::None},
            {m_reply.chopped(3), Damage::TooShort},
            {head + hex("3e 4f"), Damage::BadTag},
            {head + QByteArray(100, '\x3E'), Damage::TooDeep},
            {hex("0501 cd828203 0100 f0"), Damage::BadHeader},
            {hex("0501 d4 00"), Damage::TooShort},
        };
        Dissection dissection;
        for (const auto& [frame, damage] : cases) {
            dissection.decode(recordOf(frame));
            QCOMPARE(dissection.damage(), damage);
            QCOMPARE(printed(dissection, Field::ArcnetSource), "0x05");
        }
    }

    void tellsAShortRecordingFromAMalformedPacket()
    {
        trace::Record record = recordOf(m_reply);
        record.frame = record.frame.first(14);
        Dissection dissection;
        dissection.decode(record);
        QCOMPARE(dissection.damage(), Damage::CutByCapture);
        QCOMPARE(printed(dissection, Field::ArcnetLength), "23");
    }

    void takesSurplusBytesAt257AsPadding()
    {
        const QByteArray frame = hex("0501 cd828203 0100 30 07 0c 0c00000065 194d 3e 75ea 00")
            + QByteArray(233, 'n') + hex("3f ffffff");
        QCOMPARE(frame.size() - 2, 257);
        QCOMPARE(printed(frame, Field::Padding), "ffffff");
        QCOMPARE(printed(frame, Field::Damage), "");
    }

    void assumesNoHeaderAfterAnUnknownSystemCode()
    {
        QCOMPARE(printed(hex("0501 42 01"), Field::DataBytes), "01");
        QCOMPARE(printed(hex("0501 42 01"), Field::Damage), "");
    }

    // The values are tshark 4.0's.
    void decodesSecurityMessagesAsFarAsTheyAreClear()
    {
        const auto message = [](const char* typeAndControl, const QByteArray& rest) -> QByteArray {
            return hex("0501 cd828203 0180") + hex(typeAndControl) + hex("05 0102 000011 00000022 5f000000")
                + rest + QByteArray(16, '\xEE');
        };
        const QByteArray ends = hex("000033 0001 01 07 0002 01 08");
        const QByteArray original = hex("01 00000009 5f000001");
        const QByteArray challenge = message("0a 80", ends + original);
        const QByteArray encrypted = message("0b 40", hex("aabbccdd"));
        const QByteArray response = message("0c 90", ends + hex("00 0009 03") + original);
        const QByteArray withAuthData = message("0c 90", ends + hex("01 0009 03 0002 abcd") + original);
        const std::tuple<QByteArray, Field, const char*> cases[] = {
            {challenge, Field::SecurityKeyId, "258"},
            {challenge, Field::SecurityDestinationDevice, "51"},
            {challenge, Field::SecuritySadr, "08"},
            {challenge, Field::SecurityOriginalId, "9"},
            {encrypted, Field::SecuritySourceDevice, "17"},
            {encrypted, Field::SecurityMessageId, "34"},
            {encrypted, Field::SecurityDestinationDevice, ""},
            {response, Field::SecurityRole, "3"},
            {response, Field::SecurityResponseCode, "1"},
            {withAuthData, Field::SecurityAuthData, "abcd"},
            {withAuthData, Field::SecurityOriginalId, "9"},
        };
        for (const auto& [frame, field, text] : cases) {
            QCOMPARE(printed(frame, field), text);
            QCOMPARE(printed(frame, Field::Damage), "");
        }
    }

    void decodesEvents()
    {
        const QByteArray left = test::eventFrame("<132>node-left id=12");
        QCOMPARE(printed(left, Field::EventKind, trace::Layout::Event), "node-left");
        QCOMPARE(printed(left, Field::EventNode, trace::Layout::Event), "12");
        QCOMPARE(printed(left, Field::ArcnetSource, trace::Layout::Event), "");
        const QByteArray marker = test::eventFrame("<133>marker text=\"floor 2\\nout\"");
        QCOMPARE(printed(marker, Field::EventText, trace::Layout::Event), "floor 2\\nout");
    }

    void saysEventsInWords()
    {
        const std::pair<const char*, const char*> cases[] = {
            {"attached mode=join rate=2500000 id=7", "The adapter is ready: 2.5 Mbit/s, join mode, node 7"},
            {"adapter-lost cause=unplugged", "The capture is interrupted: the adapter was unplugged"},
            {"possible-loss cause=new-cause span_us=13400000",
             "Packets of the last 13.4 s may have been lost: new-cause"},
            {"possible-loss cause=usb-stall span_us=9000000000000000000",
             "Packets may have been lost: the USB stalled"},
            {"line state=silent diagnostic=0", "The line is silent"},
            {"map nodes=1,5-7 sweep_us=9 rotation_us=13400000 measured=0",
             "Nodes on the ring: 1, 5-7; calculated token rotation time 13.4 s"},
            {"node-left id=12", "Node 12 left the ring"},
            // As older traces have it.
            {("adapter-note code=low-sample-rate text=\"The sample rate is low: with fewer than six "
              "samples to a bit, sound frames may seem damaged.\""),
             "The sample rate is low: with fewer than six samples per bit, intact frames may seem damaged."},
            {"later-kind key=1", "later-kind key=1"},
        };
        Dissection dissection(summaryFields());
        for (const auto& [line, words] : cases) {
            const QByteArray frame = test::eventFrame(QByteArray("<133>") + line);
            dissection.decode(recordOf(frame, trace::Layout::Event));
            QCOMPARE(summary(dissection), words);
        }
    }

    void givesBacnetFacts()
    {
        const QByteArray iAm = hex("0501 cd828203 0108 0002 01 07 1000 c40203a985 2201e0 9103 2118");
        Dissection dissection(bacnetFactFields());
        dissection.decode(recordOf(iAm));
        BacnetFacts facts;
        QVERIFY(readBacnetFacts(dissection, facts));
        QCOMPARE(facts.device.value_or(0), 240005);
        QCOMPARE(facts.vendor.value_or(0), 24);
        QCOMPARE(facts.sourceNetwork.value_or(0), 2);
        QCOMPARE(toHex(facts.sourceAddress), "07");
        const QByteArray other = hex("0501 42");
        dissection.decode(recordOf(other));
        QVERIFY(!readBacnetFacts(dissection, facts));
    }

    void suggestsTheFieldThatWasMeant()
    {
        QCOMPARE(NamedField::parse("arcnet.src", {}).field(), Field::ArcnetSource);
        VERIFY_CONTAINS(test::errorOf([] { NamedField::parse("bacapp.invokeid2", {}); }), "bacapp.invoke_id");
    }

    void staysWithinSeededCorruptPackets()
    {
        std::vector<test::SamplePacket> samples = test::samplePackets();
        samples.push_back({test::eventFrame("<133>marker id=5 to=7 text=\"a\\x01\\\"b\" rate=156250")});
        std::mt19937 dice(1);
        Dissection dissection;
        Decoder decoder;
        int damaged = 0;
        for (std::size_t round = 0; round < 60'000; ++round) {
            const test::SamplePacket& sample = samples[round % samples.size()];
            const QByteArray frame = corrupted(sample.frame, dice);
            trace::Record record =
                recordOf(frame, sample.protocol ? trace::Layout::Arcnet : trace::Layout::Event);
            record.originalLength += round % 11 == 0 ? 9 : 0;
            dissection.decode(record);
            std::string text;
            for (const Value& value : dissection.values()) {
                QVERIFY2(value.offset + value.length <= frame.size() && value.header <= value.length,
                         frame.toHex());
                appendValue(text, dissection, value);
            }
            appendSummary(text, dissection);
            QVERIFY2(text.find_first_of(std::string_view("\0\t\r\n\x1B", 5)) == std::string::npos,
                     frame.toHex());
            decoder.decode(record);
            if (round % 16 == 0)
                QVERIFY(!fieldTree(record).empty());
            damaged += dissection.damage() == Damage::None ? 0 : 1;
        }
        QVERIFY(damaged > 10'000);
    }
};

ARCSCOPE_TEST(DissectionTest)

} // namespace arcscope::decode

#include "dissection_test.moc"
