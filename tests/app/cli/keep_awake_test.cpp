// Which locks a capture holds on each kind of desktop, and what it says when they are not enough.
#include "tests/support/mock_desktop.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QTemporaryDir>

namespace arcscope::cli {

class KeepAwakeTest : public QObject {
    Q_OBJECT

    using Desktop = test::MockDesktop;

private Q_SLOTS:
    void holdsTheDesktopsLockOrWarns_data()
    {
        QTest::addColumn<QStringList>("services");
        QTest::addColumn<bool>("hasDisplay");
        QTest::addColumn<QStringList>("held");
        QTest::addColumn<QString>("warning");
        const QStringList gnome("/org/gnome/SessionManager");
        QTest::newRow("GNOME") << QStringList{Desktop::logind, Desktop::gnome, Desktop::portal} << true
                               << gnome << "";
        QTest::newRow("GNOME, over ssh")
            << QStringList{Desktop::logind, Desktop::gnome} << false << gnome << "";
        QTest::newRow("KDE or Xfce") << QStringList{Desktop::logind, Desktop::powerManager} << true
                                     << QStringList("/org/freedesktop/PowerManagement/Inhibit") << "";
        QTest::newRow("only the portal") << QStringList{Desktop::logind, Desktop::portal} << true
                                         << QStringList("/org/freedesktop/portal/desktop") << "";
        QTest::newRow("a server") << QStringList{Desktop::logind} << false << QStringList() << "";
        QTest::newRow("an unknown desktop")
            << QStringList{Desktop::logind} << true << QStringList() << "switch off automatic suspend";
        QTest::newRow("no logind") << QStringList{Desktop::gnome} << true << gnome << "closing its lid";
        QTest::newRow("nothing") << QStringList() << true << QStringList() << "could not be kept awake";
    }

    void holdsTheDesktopsLockOrWarns()
    {
        QFETCH(QStringList, services);
        QFETCH(bool, hasDisplay);
        QFETCH(QStringList, held);
        QFETCH(QString, warning);
        const Desktop desktop(services);
        const QTemporaryDir folder;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        if (hasDisplay)
            environment.insert("QT_QPA_PLATFORM", "offscreen");

        const QString scenario =
            test::writeFile(folder.filePath("pair.toml"), "rate = '2.5M'\nnode = [{id = 5}, {id = 9}]");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(test::programPath("arcscope-cli"),
                      {"capture", "-d", "emu:" + scenario, "--mode", "passive", "--ring-time", "1h", "-w",
                       folder.filePath("night.pcapng")});
        QString said;
        QTRY_VERIFY_WITH_TIMEOUT(said.append(process.readAllStandardError()).contains("Ready"), 60'000);
        QCOMPARE(desktop.suspendInhibitors(), held);

        process.terminate();
        QVERIFY(process.waitForFinished());
        QTRY_COMPARE_WITH_TIMEOUT(desktop.suspendInhibitors(), QStringList(), 60'000);
        said += process.readAllStandardError();
        const QStringList aboutSleep = said.split('\n').filter("PC");
        QCOMPARE(aboutSleep.size(), warning.isEmpty() ? 0 : 1);
        VERIFY_CONTAINS(aboutSleep.value(0), warning);
    }
};

ARCSCOPE_TEST(KeepAwakeTest)

} // namespace arcscope::cli

#include "keep_awake_test.moc"
