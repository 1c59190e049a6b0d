// Register dumps as people paste them, and which of their bits are normal.
#include "core/chip/register_dump.h"
#include "tests/support/test.h"

#include <algorithm>

namespace arcscope::chip {

class RegisterDumpTest : public QObject {
    Q_OBJECT

    static RegisterDump dumpOf(const QString& text) { return parseDump(text, Model::Com20022); }

private Q_SLOTS:
    void readsEachUsualForm()
    {
        for (const char* text :
             {"configuration=0x3C setup1=0x18", "CONFIG: 3C, SETUP: 18", "6=3Ch; 7.2=18h",
              "Configuration Register = 60\r\nSetup 1 = 24 # rate\r\n", "config 0x3c setup 1 0x18",
              "cfg\t$3C\nsetup1\t0b00011000", "reg6=00111100 07-2=0x18", "config  0x3C\nsetup1  0x18",
              "{\n\"configuration\": 60,\n\"setup1\": 24\n}",
              ("COM20022 (emulated)\n4    Data      -     Not read.\n"
               "6    Configuration  0x3C  TXEN · ET = 3\n7.2  Setup 1  0x18  CKP = 4")}) {
            const RegisterDump dump = dumpOf(text);
            QVERIFY2(dump.values[Reg::Configuration] == 0x3C && dump.values[Reg::Setup1] == 0x18, text);
            QVERIFY(dump.transmits());
            QCOMPARE(dump.profile().rate(), arcnet::DataRate::Kbit156);
            QCOMPARE(dump.profile().registers[Reg::Configuration], 0x1C);
        }
    }

    void saysWhatItAssumed()
    {
        const RegisterDump dump = dumpOf("config=56 setup1=0x20 pointer_low=0x01");
        VERIFY_CONTAINS(dump.notes.join(' '), "read as decimal");
        VERIFY_CONTAINS(dump.notes.join(' '), "0x20 of Setup 1 are undefined");
        VERIFY_CONTAINS(dump.notes.join(' '), "Setup 2");
        QVERIFY(dump.profile() == Profile());
        VERIFY_CONTAINS(dumpOf("config=38 setup1=08").notes.join(' '), "read as hexadecimal");
    }

    void saysWhyABoardIsOffTheRing()
    {
        for (const auto& [text, code] : {std::pair("status=0xFF diag=0xFF config=0xFF", "no-answer"),
                                         {"status=0 diag=0 config=0", "no-answer"},
                                         {"config=0x98 node_id=5", "held-in-reset"},
                                         {"config=0x18 node_id=0", "asleep"}}) {
            const RegisterDump dump = dumpOf(text);
            const std::vector<Problem> problems = dump.check(dump.profile(), {});
            QVERIFY2(std::ranges::count(problems, QString(code), &Problem::code) == 1, text);
        }
        const RegisterDump running = dumpOf("config=0x38 node_id=5");
        QVERIFY(running.check(running.profile(), {}).empty());
    }

    void namesWhatItCannotRead()
    {
        for (const auto& [text, words] : {std::pair("configuraton=1", "“configuration”"),
                                          {"setup1=0x100", "setup1: 0x100 is out of range"},
                                          {"setup1=1 setup2", "“setup2” is not a register with its value"},
                                          {"setup1=1 setup=2", "two different values"},
                                          {"7=1", "several registers"},
                                          {"chip=com20051 setup2=0x10", "COM20051 has no such register"},
                                          {"chip=com20020 chip=com20022 setup1=0", "different chips"},
                                          {" ", "no register"}}) {
            VERIFY_CONTAINS(test::errorOf([text = text] { dumpOf(text); }), words);
        }
        VERIFY_CONTAINS(test::errorOf([] { parseDump("setup1=0", {}); }), "--chip");
    }

    // COM20022I datasheet, 6.10.
    void marksBitsByTheMode()
    {
        const auto unusualIn = [](const QString& text) {
            QStringList names;
            for (const BitMark& mark : dumpOf(text).marks())
                names += mark.isNormal ? QStringList() : QStringList(mark.name);
            return names.join(' ');
        };
        QCOMPARE(unusualIn("config=0x38 diag=0xF0"), "MYRECON");
        QCOMPARE(unusualIn("config=0x18 diag=0xF0"), "DUPID");
        QCOMPARE(unusualIn("config=0x38 diag=0x20"), "TOKEN");
        QCOMPARE(unusualIn("config=0x38 diag=0x00 status=0x95"), "POR RECON RCVACT");
        QCOMPARE(unusualIn("config=0x38"), "");
        QCOMPARE(unusualIn("diag=0xF0"), "");
    }
};

ARCSCOPE_TEST(RegisterDumpTest)

} // namespace arcscope::chip

#include "register_dump_test.moc"
