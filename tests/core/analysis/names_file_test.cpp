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

    void aBadFileNamesItsLine()
    {
        const auto errorIn = [](const QByteArray& text) {
            return test::errorOf([&] { parseNames(text, "names.csv"); });
        };
        VERIFY_CONTAINS(errorIn("ID,Name\n5,Pump\n256,Fan\n"), "names.csv:3");
        VERIFY_CONTAINS(errorIn("ID,Name\n5,Pump\n5,Fan\n"), "named differently on line 2");
        VERIFY_CONTAINS(errorIn("ID,Name\n5,\"Pump\n6,Fan\n"), "names.csv:2");
        VERIFY_CONTAINS(errorIn("PK\x03\x04"), "Save it as CSV");
        VERIFY_CONTAINS(errorIn(""), "names.csv");
    }
};

ARCSCOPE_TEST(NamesFileTest)

} // namespace arcscope::analysis

#include "names_file_test.moc"
