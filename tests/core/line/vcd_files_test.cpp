// Reading value change dumps.

#include "tests/support/paths.h"
#include "tests/support/sample_files.h"
#include "tests/support/test.h"

namespace arcscope::test {

namespace {

QByteArray oneWire(const QByteArray& timescale, const QByteArray& changes)
{
    return "$timescale " + timescale + " $end $var wire 1 ! a $end $enddefinitions $end\n" + changes;
}

} // namespace

class VcdFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void channelsAreTheVariablesOfOneBit()
    {
        const SampleFile file =
            readSamples("$date today $end\r\n$timescale\r\n\t10ns\r\n$end\r\n$scope module top $end\r\n$var "
                        "wire 1 ! Line A $end\r\n"
                        "$var wire 8 # bus [7:0] $end $var real 1 r volts $end $var reg 1 $ data [3] $end\r\n"
                        "$scope module inner $end $var wire 1 ! alias $end $upscope $end $upscope "
                        "$end\r\n$enddefinitions $end\r\n"
                        "$dumpvars x! 0$ bxxxxxxxx # r0 r $end\r\n#2 1! #5 b0 ! b101 # r1.5 r\r\n$comment 1! "
                        "$end\r\n#7 x! 1$\r\n#9 z!\r\n#12");
        QCOMPARE(file.error, "");
        QCOMPARE(file.info.channels, (QStringList{"Line A", "data[3]", "alias"}));
        QCOMPARE(file.edges, (QList<Ticks>{{5, 9}, {7}, {5, 9}}));
        QCOMPARE(file.firstLevels, (QList{true, false, true}));
        QCOMPARE(file.info.timeOf(file.end), 120ns);
        QVERIFY(!file.info.sampleRate);
    }

    void sigrokStatesTheRate()
    {
        const QByteArray rest = oneWire("100 ps", "#0 1!");
        QCOMPARE(readSamples("META samplerate: 24000000\n" + rest, 5.0).info.sampleRate, 24e6);
        QCOMPARE(
            readSamples("$comment\n Acquisition with 2/8 channels at 2.4 MHz\n$end " + rest).info.sampleRate,
            2.4e6);
    }

    void everyTimescaleWorks()
    {
        const auto lengthOf = [](const QByteArray& timescale, const QByteArray& time) {
            const SampleFile file = readSamples(oneWire(timescale, time));
            return file.info.timeOf(file.end);
        };
        QCOMPARE(lengthOf("100 s", "#3"), 300s);
        QCOMPARE(lengthOf("1ms", "#3"), 3ms);
        QCOMPARE(lengthOf("10 fs", "#5 #300000"), 3ns);
        QCOMPARE(lengthOf("1 fs", "#86400000000000000000"), 24h);
    }

    void damageComesAfterAllBeforeIt()
    {
        for (const auto& [ending, cause] : {std::pair{"#3", "The time runs backwards."},
                                            {"#400000000", "The time is too far"},
                                            {"#99999999999999999999", "The time is too far"},
                                            {"#9x", "\"#9x\" is not valid"},
                                            {"1?", "\"?\" is not valid"},
                                            {"b1", "The file is cut short."},
                                            {"$comment", "The file is cut short."}}) {
            const SampleFile file = readSamples(oneWire("1 s", "#0 0!\n#4 1!\n") + ending);
            QCOMPARE(file.edges[0], Ticks{4});
            VERIFY_CONTAINS(file.error, QString("in:4: ") + cause);
        }
    }

    void limitsAreKept()
    {
        VERIFY_CONTAINS(readSamples(oneWire("1 s", QByteArray(2 << 20, '1'))).error, "length of a line");
        VERIFY_CONTAINS(readSamples(QByteArray("$var wire 1 ! a $end\n").repeated(1025)).error,
                        "in:1025: The number of channels");
        VERIFY_CONTAINS(readSamples(("$comment " + QByteArray(1000, 'a') + " $end ").repeated(17'000)).error,
                        "size of the header");
        VERIFY_CONTAINS(readSamples("$var wire 8 ! a $end $enddefinitions $end").error, "no channel");
        VERIFY_CONTAINS(readSamples(oneWire("0 s", "")).error, "\"0 s\" is not valid");
    }

    void aSimulatorsFileIsRead()
    {
        REQUIRE_REFERENCE_DATA();
        const SampleFile file = readSampleFile(referencePath("samples/vectors-integers.vcd"));
        QCOMPARE(file.error, "");
        QCOMPARE(file.info.channels.mid(0, 3), (QStringList{"bit_i", "clk_i", "rst_i"}));
        QCOMPARE(file.info.timeOf(file.end), 88s);
    }
};

ARCSCOPE_TEST(VcdFilesTest)

} // namespace arcscope::test

#include "vcd_files_test.moc"
