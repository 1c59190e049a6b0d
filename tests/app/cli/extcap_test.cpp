// The Wireshark plug-in, under the real tshark.
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QDir>
#include <QTemporaryDir>

namespace arcscope::cli {

class ExtcapTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_home;

    static test::ProcessResult captureInTshark(const QStringList& more)
    {
        return test::runTshark(QStringList{"-i", "arcscope:emu:machine", "-T", "fields"} + more);
    }

private Q_SLOTS:
    void initTestCase()
    {
        qputenv("HOME", m_home.path().toLocal8Bit());
        qunsetenv("XDG_CONFIG_HOME");
        // Wireshark looks in the first up to version 4.0, and in the second since.
        for (const char* folder : {".config/wireshark/extcap", ".local/lib/wireshark/extcap"}) {
            QVERIFY(QDir(m_home.path()).mkpath(folder));
            QVERIFY(QFile::link(test::programPath("arcscope-cli"), m_home.filePath(folder) + "/arcscope"));
        }
    }

    void tsharkListsTheDemoNetworks()
    {
        VERIFY_CONTAINS(test::runTshark({"-D"}).out, "arcscope:emu:office (ARCNET: Office floor (emulated))");
        VERIFY_CONTAINS(test::runTshark({"-i", "arcscope:emu:office", "-L"}).out, "ARCNET");
    }

    void tsharkCapturesWithTheSettingsChosenInIt()
    {
        const auto result = captureInTshark({"-c", "200", "-e", "arcnet.src", "-e", "syslog.msg", "-o",
                                             "extcap.arcscope_emu_machine.mode:passive", "-o",
                                             "extcap.arcscope_emu_machine.id:77"});
        QCOMPARE(result.status, 0);
        QCOMPARE(result.lines().size(), 200);
        VERIFY_CONTAINS(result.lines().first(), "mode=passive");
        VERIFY_CONTAINS(result.lines().first(), "id=77");
        QVERIFY(!result.lines().filter("0x").isEmpty());
        QVERIFY2(!result.err.contains("extcap"), qPrintable(result.err));
    }

    void aRefusalReachesTheUser()
    {
        VERIFY_CONTAINS(captureInTshark({"-e", "arcnet.src", "-o", "extcap.arcscope_emu_machine.id:300"}).err,
                        "--id");
        VERIFY_CONTAINS(captureInTshark({"-e", "arcnet.src", "-f", "host 5"}).err, "no capture filter");
    }

    void aRealAdapterIsPassiveUnlessToldOtherwise()
    {
        const auto settings = test::runCli({"--extcap-interface", "arcscope:usb:1-4", "--extcap-config"});
        const QStringList chosen = settings.lines().filter("{arg=0}").filter("{default=true}");
        QCOMPARE(chosen.size(), 1);
        VERIFY_CONTAINS(chosen.first(), "{value=passive}");
    }
};

ARCSCOPE_TEST(ExtcapTest)

} // namespace arcscope::cli

#include "extcap_test.moc"
