#include "core/recording/recording.h"
#include "core/trace/file_set.h"
#include "tests/support/process.h"
#include "tests/support/read_back.h"
#include "tests/support/script.h"
#include "tests/support/test.h"

#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>

namespace arcscope::recording {

using test::numbersFrom;
using test::readBack;

class RotationTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    QString m_set;

    // A hundred seconds, with a change of the map after 25.
    static QStringList record(const QString& path, const Rotation& rotation)
    {
        Recording recording(path, {rotation}, {.whenBehind = trace::WhenBehind::Wait});
        test::Script(recording.recorder())
            .say("capture-started format=1 rate=156250")
            .say("name id=5 name=Boiler")
            .say("map nodes=1,5,9")
            .sendUntil(250)
            .say("node-left id=9")
            .say("node-joined id=7")
            .say("name id=5 name=Chiller")
            .sendUntil(999)
            .say("capture-stopped");
        recording.recorder().finish();
        return trace::partsOf(path);
    }

private Q_SLOTS:
    void init() { m_set = m_folder.emplace().filePath("plant.pcapng"); }

    void keepsEachFileWithinItsSizeAndLosesNothingBetweenThem()
    {
        const QStringList files = record(m_set, {.bytes = 10'000});
        QVERIFY(files.size() > 3);
        qsizetype packets = 0;
        for (const QString& file : files) {
            QVERIFY(QFileInfo(file).size() <= 10'000);
            const auto seen = test::runTshark({"-r", file, "-Y", "arcnet"});
            QCOMPARE(seen.err, "");
            packets += seen.lines().size();
        }
        QCOMPARE(packets, 999);
    }

    void beginsAFileAtEachPeriod()
    {
        const QStringList files = record(m_set, {.period = 30s});
        QCOMPARE(files.size(), 4);
        QCOMPARE(readBack(files[1]).packets, numbersFrom(300, 599));
    }

    void opensEachFileWithTheSettingsNamesAndMapOfItsTime()
    {
        QCOMPARE(readBack(record(m_set, {.period = 30s})[1]).rows.first(4),
                 QStringList({"capture-started format=1 rate=156250 restated=1 part=2 began=1700000000",
                              "name id=5 name=Chiller restated=1", "map nodes=1,5,7 restated=1", "300"}));
    }

    void readsASetAsTheCaptureWouldHaveBeenInOneFile()
    {
        const QString whole = m_folder->filePath("whole.pcapng");
        record(whole, {});
        record(m_set, {.bytes = 2000});
        for (const QString& name : {m_set, m_folder->path()}) {
            QCOMPARE(readBack(name).rows.mid(1), readBack(whole).rows.mid(1));
            QCOMPARE(readBack(name).damage, "");
        }
    }

    void removesOnlyItsOwnOldestFiles()
    {
        const QStringList earlier = record(m_set, {.period = 50s});
        const QStringList all = record(m_set, {.period = 10s, .files = 3});
        QCOMPARE(all.size(), 2 + 3);
        QCOMPARE(all.first(2), earlier);
        QCOMPARE(readBack(m_set).packets, numbersFrom(1, 999) + numbersFrom(700, 999));
    }

    void saysThatAnOldFileCannotBeRemoved()
    {
        Recording recording(m_set, {{.period = 10s, .files = 2}}, {.whenBehind = trace::WhenBehind::Wait});
        test::Script script(recording.recorder());
        script.say("capture-started format=1 rate=156250").sendUntil(150);
        QTRY_COMPARE(recording.progress().files, 2);
        const QStringList files = trace::partsOf(m_set);
        QVERIFY(QFile::remove(files[0]) && QDir().mkpath(files[0] + "/inside")); // this stops root too
        script.sendUntil(450);
        recording.recorder().finish();

        const std::vector<News> news = recording.takeNews();
        QCOMPARE(std::ranges::count(news, News::Kind::Trouble, &News::kind), 1);
        VERIFY_CONTAINS(std::ranges::find(news, News::Kind::Trouble, &News::kind)->text,
                        files[0] + " could not be removed");
        QCOMPARE(recording.progress().files, 5);
        QCOMPARE(recording.progress().removed, 2);
    }

    void readsOnPastAMissingOrCutFileAndSaysSo()
    {
        const QStringList files = record(m_set, {.period = 20s});
        QFile::remove(files[1]);
        QFile::resize(files[3], QFileInfo(files[3]).size() - 1);
        const test::ReadBack back = readBack(m_set);
        QCOMPARE(back.packets, numbersFrom(1, 199) + numbersFrom(400, 798) + numbersFrom(800, 999));
        VERIFY_CONTAINS(back.damage, "missing before " + files[2]);
        VERIFY_CONTAINS(back.damage, files[3] + " is cut off");
    }

    void saysWhereFilesAreMissingWhateverTheSetIsCalled()
    {
        const QString set = m_folder->filePath("plant%1.pcapng");
        const QStringList files = record(set, {.period = 20s});
        QFile::remove(files[1]);
        VERIFY_CONTAINS(readBack(set).damage, "missing before " + files[2] + ": 1.");
    }

    void refusesASetThatAnotherCaptureIsWriting()
    {
        const Recording first(m_set, {{.bytes = 2000}}, {});
        VERIFY_CONTAINS(test::errorOf([&] { record(m_set, {.bytes = 2000}); }), "Another capture");
    }
};

ARCSCOPE_TEST(RotationTest)

} // namespace arcscope::recording

#include "rotation_test.moc"
