#include "core/decode/field_tree.h"
#include "core/decode/summary.h"
#include "core/filter/completion.h"
#include "core/filter/compose.h"
#include "core/messages/description_edits.h"
#include "core/messages/description_file.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"
#include "tests/support/trace_files.h"

namespace arcscope::messages {

using test::hex;

class DescriptionTest : public QObject {
    Q_OBJECT

    const Description m_pump = loadDescription(test::sourcePath("tests/samples/messages/pump.toml"));

    // By Python's struct: count 258, oil 634, flow 21.6, state 1, trim -3, total 2^64 - 1, position -384,
    // drift -2.
    const QByteArray m_frame =
        hex("0702 cd05 0201 027a cdccac41 1d ffffffffffffffff 80feff feffffffffffffff 0000");

    static trace::Record recordOf(const QByteArray& frame) { return {.frame = viewOf(frame)}; }

    decode::FrameContext context() const
    {
        auto decodeAs = std::make_shared<decode::DecodeAs>();
        decodeAs->messages = m_pump;
        return {.decodeAs = decodeAs};
    }

    bool matches(const QString& text) const
    {
        return filter::Matcher(filter::Filter::compile(text, {}, m_pump))
            .matches(recordOf(m_frame), context());
    }

    static QString errorIn(const QByteArray& text)
    {
        return test::errorOf([&] { parseDescription("[[message]]\nname = a\n" + text, "m.toml"); });
    }

private Q_SLOTS:
    // The check values of the catalogue of CRCs, and plain sums.
    void checksumsGiveThePublishedValues()
    {
        const std::map<QString, std::uint32_t> expected{{"sum8", 0xDD},           {"xor8", 0x31},
                                                        {"sum16", 0x1DD},         {"crc16-modbus", 0x4B37},
                                                        {"crc16-ccitt", 0x29B1},  {"crc16-xmodem", 0x31C3},
                                                        {"crc16-kermit", 0x2189}, {"crc32", 0xCBF43926}};
        for (const Checksum& checksum : allChecksums)
            QCOMPARE(checksum.of(bytesOf("123456789")), expected.at(checksum.keyword));
    }

    void aDescriptionOverridesTheFirstByte()
    {
        decode::Dissection dissection(decode::summaryFields());
        dissection.decode(recordOf(m_frame));
        QVERIFY(decode::protocolName(dissection) != "Message");
        const decode::FrameContext described = context();
        dissection.decode(recordOf(m_frame), described);
        QCOMPARE(decode::summary(dissection),
                 "pump: [wrong checksum] count 258, oil 23.4 °C, flow 21.6 m³/h, state running, trim -3, "
                 "total 18446744073709551615, position -1.5, drift -2");
        QVERIFY(!matches("damage || llc"));
        QVERIFY(matches("arcnet.protID == 0xcd && data.len == 31"));
    }

    void theNarrowestMessageWins()
    {
        QCOMPARE(m_pump.find(recordOf(m_frame))->name, "pump");
        QCOMPARE(m_pump.find(recordOf(m_frame.chopped(1)))->name, "other");
        QVERIFY(!m_pump.find(recordOf(hex("0802") + m_frame.mid(2))));
        const Description reversed({m_pump.all()[1], m_pump.all()[0]});
        QCOMPARE(reversed.find(recordOf(m_frame))->name, "pump");
    }

    void aTypeMayFollowAByteThatChanges()
    {
        const Description both = parseDescription(
            "[[message]]\nname = a\nstarts = 42 ?? 01\n[[message]]\nname = b\nstarts = 42 xx 02");
        QCOMPARE(both.find(recordOf(hex("0702 42 77 01")))->name, "a");
        QCOMPARE(both.find(recordOf(hex("0702 42 78 02")))->name, "b");
        QVERIFY(!both.find(recordOf(hex("0702 43 77 01"))));
        QVERIFY(parseDescription(toToml(both)) == both);
    }

    void filtersCompareSignalsAsPeopleWriteThem()
    {
        for (const char* text :
             {"pump", "pump.oil == 23.4", "pump.flow == 21.6", "pump.oil > 20 && pump.oil < 24",
              "pump.state == running", R"(pump.state in {"Running", 7})", "pump.trim == -3",
              R"(pump.state matches "^run")", "pump.total == 0xffffffffffffffff", "pump.count & 0x100",
              "abs(pump.position) * 2 == 3", "pump[1] == 05", R"(message.name == "pump")",
              "message.bad_checksum"})
            QVERIFY2(matches(text), text);
        for (const char* text :
             {"other", "other.kind == 5", "other.kind != 5", "pump.oil > 23.4", "pump.trim == unknown"})
            QVERIFY2(!matches(text), text);
        VERIFY_CONTAINS(test::errorOf([&] { matches("pump.oli > 1"); }), "pump.oil");
        VERIFY_CONTAINS(test::errorOf([&] { matches("pump.state == runing"); }), "running");
        QCOMPARE(filter::complete("pump.fl", 7, {}, m_pump).choices.at(0).text, "pump.flow");
        QCOMPARE(filter::complete("pump.state == st", 16, {}, m_pump).choices.at(0).text, R"("stopped")");
    }

    void eachSignalInTheTreeMarksItsBytesAndLeadsToItsFilter()
    {
        const decode::FrameContext described = context();
        const decode::TreeNode oil = decode::fieldTree(recordOf(m_frame), described).back().children.at(2);
        QCOMPARE(QStringList({oil.label, oil.text, oil.filterName}),
                 QStringList({"oil", "23.4 °C", "pump.oil"}));
        QCOMPARE(m_frame.mid(qsizetype(oil.offset), qsizetype(oil.length)), hex("027a"));
        decode::Dissection dissection;
        dissection.decode(recordOf(m_frame), described);
        for (const decode::Value& value : dissection.values())
            QVERIFY2(matches(filter::testFor(dissection, value)),
                     qPrintable(filter::testFor(dissection, value)));
    }

    void aDecimalNumberBesideASliceGetsAHint()
    {
        VERIFY_CONTAINS(filter::Filter::compile("arcnet.data[4] > 20").hint(), "0x14");
        VERIFY_CONTAINS(filter::Filter::compile("arcnet.data[4:2] in {2000}").hint(), "07:d0");
        VERIFY_CONTAINS(filter::Filter::compile("arcnet.data[4:2] > 20").hint(), "00:14");
        VERIFY_CONTAINS(filter::Filter::compile("arcnet.data[4-5] > 0x14").hint(), "2 byte");
        VERIFY_CONTAINS(test::errorOf([] { filter::Filter::compile("arcnet.data[4:2] == 500"); }), "01:f4");
        for (const char* text :
             {"arcnet.data[4] > 0x20", "arcnet.data[0:2] == 42:01", "arcnet.len > 20", "arcnet.data[1] == 7"})
            QVERIFY2(filter::Filter::compile(text).hint().isEmpty(), text);
    }

    void typedValuesGiveTheSameBytes()
    {
        const Message& pump = *m_pump.named("pump");
        Bytes data = pump.emptyData();
        const QStringList typed{"0x102", "23,4 °C", "21.6", "Running", "-3", "18446744073709551615",
                                "-1.5",  "-2"};
        for (std::size_t i = 0; const QString& text : typed) {
            const Signal& signal = pump.signalList[i++];
            signal.write(signal.parseValue(text), data);
        }
        QCOMPARE(toByteArray(data), m_frame.mid(2));
        pump.advance(data, 0);
        QVERIFY(!pump.badChecksumIn(recordOf(hex("0702") + toByteArray(data))));
        QVERIFY(pump.badChecksumIn(recordOf(hex("0702") + toByteArray(data).chopped(1))));
        VERIFY_CONTAINS(test::errorOf([&] { pump.signalNamed("state")->parseValue("1.5"); }),
                        "not a whole number");
        Bytes unset = pump.emptyData();
        VERIFY_CONTAINS(test::errorOf([&] { pump.setSignals(unset, {}); }), "oil: -40 is out of range");
        VERIFY_CONTAINS(test::errorOf([&] { pump.signalNamed("oil")->parseValue("91"); }), "from 20 to 90");
        VERIFY_CONTAINS(test::errorOf([&] { pump.signalNamed("trim")->parseValue("8"); }), "from -8 to 7");
    }

    void aBadFileNamesItsLineAndCause()
    {
        const QByteArray signal = "[[message.signal]]\nname = b\noffset = 1\n"; // to line 5
        const std::pair<QByteArray, const char*> cases[] = {
            {"period = 100", "m.toml:3: period: “100” has no unit"},
            {"perod = 1s", "m.toml:3: “perod” is not a key"},
            {"tolerance = 1s", "m.toml:3: A tolerance needs a period"},
            {"length = 1\nstarts = 42 01", "m.toml:4: “starts” has more bytes"},
            {"[[message]]\nname = A\nto = 1", "m.toml:4: The name “a” is used already"},
            {"[[message]]\nname = c", "m.toml:3: “c” describes the same packets as “a”"},
            {"[[message]]\nname = oil pressure", "m.toml:4: name: “oil pressure” cannot be a name"},
            {"[[signal]]\nname = b", "m.toml:3: A signal belongs to a message"},
            {signal, "m.toml:3: This [[signal]] has no “type”"},
            {signal + "type = u16", "m.toml:6: type: “u16” does not say which byte comes first"},
            {signal + "type = f16le", "m.toml:6: type: “f16le” is not a type"},
            {signal + "type = u8\nbits = 6-8", "m.toml:7: u8 has only the bits 0 to 7"},
            {signal + "type = f32le\nbits = 1", "m.toml:7: Only a whole number"},
            {signal + "type = u8\nscale = 0", "m.toml:7: scale: “0” cannot be a scale"},
            {signal + "type = u8\nscale = 1,000", "m.toml:7: scale: “1,000” is ambiguous"},
            {signal + "type = u8\nrole = crc32", "m.toml:7: crc32 takes 32 bits"},
            {signal + "type = u8\nbits = 0\nvalues = { 2 = \"x\" }", "m.toml:8: values: 2 is out of range"},
            {signal + "type = u8\nvalues = 0 = no 1 = yes",
             "m.toml:7: values: “0 = no 1 = yes” is not a list"},
            {"length = 2\n" + signal + "type = u16be", "m.toml:6: “b” reaches to offset 2"},
        };
        for (const auto& [text, expected] : cases)
            VERIFY_CONTAINS(errorIn(text), QString::fromUtf8(expected));
        VERIFY_CONTAINS(test::errorOf([] { parseDescription("format = 2\nnew = 1"); }), "newer Arcscope");
    }

    void noMessageCanHideAFieldThatIsBuiltIn()
    {
        for (const decode::FieldInfo& info : decode::allFields()) {
            const QByteArray protocol =
                QByteArray(info.name.data(), qsizetype(info.name.size())).split('.').first();
            QVERIFY2(!errorIn("[[message]]\nto = 1\nname = " + protocol).isEmpty(), protocol);
        }
    }

    void rightToLeftTextIsSavedAsItWasWritten()
    {
        const QByteArray text =
            "# \u05de\u05e0\u05d5\u05e2\nformat = 1\n\n[[message]]\nname = \"m\"\n\n[[message.signal]]\nname "
            "= \"s\"\noffset = 0\n"
            "type = \"u8\"\nunit = \"\u0645\u062a\u0631\"\nvalues = { 0 = \"\u05db\u05d1\u05d5\u05d9\" }\n";
        QCOMPARE(toToml(parseDescription(text)), text);
    }

    void savingKeepsEverythingAndTheComments()
    {
        TomlTable::Pairs form = keysOf(*m_pump.named("pump")->signalNamed("oil"));
        form.front().second = "lubricant";
        const QByteArray text = toToml(withSignal(m_pump, "pump", "oil", form));
        VERIFY_CONTAINS(text, "# The sensor reads from -40 °C.\n[[message.signal]]\nname = \"lubricant\"");
        VERIFY_CONTAINS(text, "# BACnet's system code, by chance\n");
        QVERIFY(text.startsWith("# A feed pump"));
        QVERIFY(parseDescription(QByteArray(text).replace("lubricant", "oil")) == m_pump);

        for (const Signal& signal : m_pump.named("pump")->signalList)
            QVERIFY2(withSignal(m_pump, "pump", signal.name, keysOf(signal)) == m_pump,
                     qPrintable(signal.name));
        QCOMPARE(withoutMessage(m_pump, "pump").all().size(), 1);
    }
};

ARCSCOPE_TEST(DescriptionTest)

} // namespace arcscope::messages

#include "description_test.moc"
