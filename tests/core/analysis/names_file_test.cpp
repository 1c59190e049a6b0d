#include "core/analysis/names_file.h"
#include "tests/support/test.h"

namespace arcscope::analysis {

class NamesFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsWhatSpreadsheetsSave_data()
    {
        QTest::addColumn<QByteArray>("text");
        const std::pair<const char*, const char*> rows[] = {
            {"plain", "ID,Name,Segment\n42,Kühler,East\n"},
            {"no headings", "42,Kühler,East"},
            {"mark and CRLF", "\xEF\xBB\xBFid;name;segment\r\n42;Kühler;East\r\n;;\r\n"},
            {"Windows-1252", "ID\tName\tSegment\n0x2A\tK\xFChler\tEast\n"},
            {"title", "sep=;\nPlant 7, second floor;;\n\nHub;Node ID;Name\nEast;42,0;\"Kühler\"\n"},
            {"device ID beside MAC", "Device ID,MAC,Description,Location\n240005,2Ah,Kühler,East\n"},
            {"instance first", "Device Instance,Object Name,Location,MAC Address (dec)\n7,Kühler,East,42\n"},
            {"instance beside address",
             "Instance;Vendor Name;Unit Name;Address;Hub\n7;Acme;Kühler;42;East\n"},
            {"network and MAC", "Name,Address,Segment\nKühler,2401:42,East\n"},
            {"network and MAC as a time", "Name,Address,Segment\nKühler,2401:42:00,East\n"},
            {"other networks' devices",
             "Name,Address,Segment\nAHU,10.0.0.5:47808,Roof\nKühler,42,East\nBoiler,1:0A000006BAC0,Cellar\n"},
            {"Japanese headings", "名称,ＭＡＣアドレス,セグメント\nKühler,42,East\n"},
            {"title and no headings", "Plant 7\n\n,42, \"Küh\"ler ,East\n"},
        };
        for (const auto& [name, text] : rows)
            QTest::newRow(name) << QByteArray(text);
    }

    void readsWhatSpreadsheetsSave()
    {
        QFETCH(QByteArray, text);
        trace::NodeNames expected;
        expected.set(arcnet::NodeId(42), {"Kühler", "East"});
        QVERIFY(parseNames(text, "names.csv") == expected);
    }

    void aDoubtfulTableGetsANote()
    {
        const auto notesOn = [](const QByteArray& text) {
            QString notes;
            parseNames(text, "names.csv", nullptr, [&](const QString& note) { notes += note; });
            return notes;
        };
        QCOMPARE(notesOn("MAC,Name,Network\n5,Pump,7\n6,Fan,7\n"), "");
        VERIFY_CONTAINS(notesOn("MAC,Name,Network\n5,Pump,7\n6,Fan,8\n"), "several networks: 7, 8");
        VERIFY_CONTAINS(notesOn("Device Instance,Name\n5,Pump\n"),
                        "\"Device Instance\" was taken for the node ID");
    }

    void quotedCellsKeepTheirText()
    {
        const trace::NodeNames names =
            parseNames("ID,Name\n5,\"\"\"A\"\", \nB\"\n6,\"\"\n7,2\" valve", "names.csv");
        QCOMPARE(names.name(arcnet::NodeId(5)), "\"A\",  B");
        QCOMPARE(names.name(arcnet::NodeId(6)), "");
        QCOMPARE(names.name(arcnet::NodeId(7)), "2\" valve");
    }

    void aBadFileNamesItsLine()
    {
        const auto errorIn = [](const QByteArray& text) {
            return test::errorOf([&] { parseNames(text, "names.csv"); });
        };
        VERIFY_CONTAINS(errorIn("ID,Name\n5,Pump\n256,Fan\n"), "names.csv:3");
        VERIFY_CONTAINS(errorIn("ID,Name\n5,Pump\n5,Fan\n"), "named differently on line 2");
        VERIFY_CONTAINS(errorIn("ID,Name\n5,\"Pump\n6,Fan\n"), "names.csv:2");
        VERIFY_CONTAINS(errorIn("Address,Name\n7:5,Pump\n8:5,Fan\n"), "on networks 7 and 8");
        VERIFY_CONTAINS(errorIn("ID,Name\n5,\"a\nb\"\n256,Fan\n"), "names.csv:4");
        VERIFY_CONTAINS(errorIn("ID,Name\n5,Pump" + QByteArray(20'000, ',')), "16384 columns at most");
        VERIFY_CONTAINS(errorIn(QByteArray("a,b\n").repeated(2000)), "in its first 1000 rows");
        VERIFY_CONTAINS(errorIn("PK\x03\x04"), "Save it as CSV");
        VERIFY_CONTAINS(errorIn(""), "names.csv");
    }
};

ARCSCOPE_TEST(NamesFileTest)

} // namespace arcscope::analysis

#include "names_file_test.moc"
