// The fuzz targets as quick tests: with the inputs kept in findings/, and with seeded damage.

#include "tests/fuzz/target.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/sanitized.h"
#include "tests/support/test.h"

#include <QDir>

#include <random>
#include <sys/resource.h>

namespace arcscope::fuzz {

namespace {

QByteArray damaged(QByteArray bytes, std::mt19937& dice)
{
    for (unsigned hits = 1 + dice() % 4; hits > 0 && !bytes.isEmpty(); --hits) {
        const auto at = qsizetype(dice() % bytes.size());
        const auto from = qsizetype(dice() % bytes.size());
        const auto length = qsizetype(1 + dice() % 8);
        switch (dice() % 6) {
        case 0: bytes.remove(at, length); break;
        case 1: bytes.insert(at, bytes.mid(from, length)); break;
        case 2: bytes.replace(at, length, QByteArray(length, dice() % 2 == 0 ? '\0' : '\xFF')); break;
        case 3: bytes[at] = char(bytes[at] ^ (1 << dice() % 8)); break;
        default: bytes[at] = char(dice());
        }
    }
    return bytes;
}

// What went wrong, or nothing.
QByteArray outcomeOf(const Target& target, const QByteArray& input)
{
    try {
        target.feed(toBytes(viewOf(input)));
        return {};
    } catch (const std::exception& failure) {
        return failure.what() + (": " + input.left(400).toHex());
    }
}

} // namespace

class FuzzTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        const rlimit cap{2'000'000'000, 2'000'000'000};
        QVERIFY(test::sanitized || setrlimit(RLIMIT_AS, &cap) == 0);
    }

    void everyTargetHasAFolderOfFindingsAndNoOtherIsThere()
    {
        QStringList names;
        for (const auto& [name, target] : targets())
            names << name;
        QVERIFY(!names.isEmpty());
        QCOMPARE(
            QDir(test::sourcePath("tests/fuzz/findings")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
            names);
    }

    void survivesFindingsAndSeededDamage_data()
    {
        QTest::addColumn<QString>("name");
        for (const auto& [name, target] : targets())
            QTest::newRow(qPrintable(name)) << name;
    }

    void survivesFindingsAndSeededDamage()
    {
        QFETCH(QString, name);
        const Target& target = targets().at(name);
        const QDir findings(test::sourcePath("tests/fuzz/findings/" + name));
        const QStringList files = findings.entryList(QDir::Files);
        QVERIFY(!files.isEmpty());
        for (const QString& file : files)
            QCOMPARE(outcomeOf(target, test::readFile(findings.filePath(file))), "");

        const QByteArrayList seeds = target.seeds();
        std::mt19937 dice(1);
        for (qsizetype round = 0; round < 1000; ++round)
            QCOMPARE(outcomeOf(target, damaged(seeds[round % seeds.size()], dice)), "");
    }

    void survivesDamageToRealFiles()
    {
        REQUIRE_REFERENCE_DATA();
        QFileInfoList files = QDir(test::referencePath("captures")).entryInfoList({"*.pcap"});
        files += QDir(test::referencePath("pcapng")).entryInfoList({"*.pcapng"});
        QVERIFY(files.size() > 20);
        std::mt19937 dice(2);
        for (const QFileInfo& file : std::as_const(files)) {
            const QByteArray original = test::readFile(file.filePath()).left(30'000);
            for (int round = 0; round < (test::sanitized ? 30 : 200); ++round)
                QCOMPARE(outcomeOf(targets().at("traces"), damaged(original, dice)), "");
        }
    }
};

ARCSCOPE_TEST(FuzzTest)

} // namespace arcscope::fuzz

#include "fuzz_test.moc"
