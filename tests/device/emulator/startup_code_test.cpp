// Compiles the generated start-up code with a C compiler, and runs it against the emulated chips.
#include "core/arcnet/timing.h"
#include "core/chip/profile_file.h"
#include "core/chip/startup_code.h"
#include "tests/device/emulator/c_board.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace arcscope::emulator {

using test::CBoard;

class StartupCodeTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    QLibrary m_library;
    std::vector<chip::Profile> m_profiles; // each with node ID 42, but for the last

    void add(const QString& chip, const QString& rate, const QString& more)
    {
        m_profiles.push_back(
            chip::parseProfile(QString("chip = %1\nrate = %2\n%3").arg(chip, rate, more).toUtf8()).profile);
        m_profiles.back().name = chip + " at " + rate + ", " + QString(more).replace('\n', ", ");
    }

    int start(const chip::Profile& profile)
    {
        const QByteArray name = "start" + QByteArray::number(&profile - m_profiles.data());
        return reinterpret_cast<int (*)()>(m_library.resolve(name))();
    }

    const chip::Profile& profileNamed(const QString& part) const
    {
        return *std::ranges::find_if(m_profiles,
                                     [&](const chip::Profile& each) { return each.name.contains(part); });
    }

    int startWithId(std::uint8_t id)
    {
        const QByteArray name = "start" + QByteArray::number(m_profiles.size() - 1);
        return reinterpret_cast<int (*)(std::uint8_t)>(m_library.resolve(name))(id);
    }

private Q_SLOTS:
    void initTestCase()
    {
        for (const chip::Model model : chip::allModels) {
            for (const arcnet::DataRate rate : arcnet::allDataRates) {
                if (rate <= topRate(model))
                    add(keyword(model), keyword(rate), "node_id = 42");
            }
        }
        add("com20022", "10M",
            "node_id = 42\nsignalling = backplane\nbus_width = 16\nbyte_swap = true\ndma_mode = "
            "counted-bursts\n"
            "dma_burst_cycles = 12\nno_sync = true\ncommand_chaining = true\nmax_nodes = 16");
        add("com20020", "156k",
            "node_id = 42\nno_sync = true\nenhanced_functions = true\nlong_packets = "
            "true\ninterrupt_on_receive = true");
        add("com20051", "5M",
            "node_id = 42\nregister_page = 0x80\ninterrupt_route = int1\ntimeouts = 8\ncommand_chaining = "
            "true");
        add("com20051", "2.5M", "node_id = 42\n[registers]\nsetup1 = 0x03\ninterrupt_routing = 0x40");
        add("com20022", "5M", "node_id = 42\ninterrupt_on_receive = true\ncommand_chaining = true");
        add("com20020", "2.5M", {});
        m_profiles.back().name = "*/ #error /* ?\?/ \\\nSüd";

        QString source;
        for (std::size_t i = 0; i < m_profiles.size(); ++i)
            source += chip::startUpCode(m_profiles[i], QString("start%1").arg(i));
        const QString file = test::writeFile(m_folder.filePath("start.c"), source.toUtf8());
        QCOMPARE(CBoard::build(m_library, m_folder.filePath("start.so"), {file}), QString());
    }

    void joinsARing_data()
    {
        QTest::addColumn<int>("index");
        for (std::size_t i = 0; i + 1 < m_profiles.size(); ++i)
            QTest::newRow(qPrintable(m_profiles[i].name)) << int(i);
    }
    void joinsARing()
    {
        QFETCH(int, index);
        const chip::Profile& profile = m_profiles[index];
        CBoard board(profile);
        QCOMPARE(start(profile), 0);
        const arcnet::Timing timing(*profile.line());
        board.network.clock().runFor(timing.lostTokenTimeout() + 2 * timing.longestReconfiguration());
        QCOMPARE(board.misuses, QStringList());
        QVERIFY2(board.tokensPassed > 10, qPrintable(QString::number(board.tokensPassed)));
        QCOMPARE(board.core().read(chip::Address::Configuration) & 0xFC,
                 profile.registers[chip::Reg::Configuration] | 0x20);
        if (profile.model != chip::Model::Com20051) {
            board.core().write(chip::Address::SubAddress, 4);
            QCOMPARE(board.core().read(chip::Address::Selected), profile.registers[chip::Reg::Setup2]);
        }
    }

    void staysSilentOnANetworkAtAnotherRate()
    {
        for (const char* name : {"com20022 at 10M", "com20020 at 5M", "com20051 at 2.5M"}) {
            const chip::Profile& profile = profileNamed(name);
            arcnet::LineSettings line = *profile.line();
            line.rate = arcnet::DataRate::Kbit312;
            CBoard board(profile, CBoard::scenarioFor(line, "{id = 5}, {id = 255}"));
            QCOMPARE(start(profile), 3);
            board.network.clock().runFor(2s);
            QCOMPARE(board.framesSent, 0);
        }
    }

    // After their burst, nodes 1 and 2 wait 591 ms before one claims the token. The timer at 10M is 13 ms.
    void doesNotTakeASlowReconfigurationForAnEmptyLine()
    {
        const chip::Profile& profile = profileNamed("max_nodes = 16");
        CBoard board(profile, "rate = 156k\nnode = [{id = 1}, {id = 2}]");
        board.network.clock().runFor(50ms);
        QCOMPARE(start(profile), 3);
        QCOMPARE(board.framesSent, 0);
    }

    void joinsAnEmptyLineALoneNodeAndANodeThatHasJustStarted()
    {
        for (const char* name : {"com20020 at 2.5M", "com20051 at 2.5M"}) {
            const chip::Profile& profile = profileNamed(name);
            const QByteArray lone = CBoard::scenarioFor(*profile.line(), "{id = 1}");
            const QByteArray off = lone + "[[fault]]\nkind = power-off\nnodes = [1]\nat = 0s\n";
            for (const QByteArray& scenario : {lone, off, off + "for = 830ms", off + "for = 1450ms"}) {
                CBoard board(profile, scenario);
                board.network.clock().runFor(1ms);
                QCOMPARE(start(profile), 0);
                board.network.clock().runFor(1s);
                QVERIFY(board.framesSent > 0);
            }
        }
    }

    // Node 255 begins to invite 1 ms before the first listening ends, and has not reached ID 42 by then.
    void findsItsIdTakenOnARingThatIsJustForming()
    {
        const chip::Profile& profile = profileNamed("com20020 at 2.5M");
        CBoard board(profile,
                     CBoard::scenarioFor(*profile.line(), "{id = 42}, {id = 255}")
                         + "fault = [{kind = 'power-off', nodes = [42, 255], at = '0s', for = '838ms'}]");
        board.network.clock().runFor(1ms);
        QCOMPARE(start(profile), 2);
    }

    void noticesADeadCoreDespiteAnOldSignature()
    {
        for (const char* name : {"com20022 at 10M", "com20020 at 2.5M", "com20051 at 2.5M"}) {
            const chip::Profile& profile = profileNamed(name);
            CBoard board(profile, CBoard::scenarioFor(*profile.line(), {}));
            QCOMPARE(start(profile), 0);
            board.core().hardwareReset();
            board.hasDeadCore = true;
            QCOMPARE(start(profile), 1);
        }
    }

    // COM20051I datasheet, "Initializing Receptions and Interrupt Masking".
    void unmasksBeforeTwoPagesUnderChainingAndAfterOneWithout()
    {
        const auto lastWrites = [&](const char* name) {
            CBoard board(profileNamed(name));
            start(profileNamed(name));
            return board.writes.join(' ').section("1=1e ", -1);
        };
        QCOMPARE(lastWrites("interrupt_on_receive = true, command_chaining"), "0=80 1=04 1=0c 6=78");
        QCOMPARE(lastWrites("long_packets = true, interrupt_on_receive"), "1=04 0=80 6=38");
    }

    void writesTheAddressDecodeRegisterFirst()
    {
        for (const auto& [name, write] :
             {std::pair("com20051 at 2.5M", "decode=00"), {"register_page", "decode=80"}}) {
            CBoard board(profileNamed(name));
            QCOMPARE(start(profileNamed(name)), 0);
            QCOMPARE(board.writes.value(0), write);
        }
    }

    void needsOnlyThreeFunctionsAtPageZeroAndOnAWideBus()
    {
        const chip::Profile& profile = profileNamed("com20051 at 2.5M");
        const QString source = startUpCode(profile) + startUpCode(profileNamed("bus_width = 16"), "wide");
        const QString file = test::writeFile(m_folder.filePath("basic.c"), source.toUtf8());
        QLibrary library;
        QCOMPARE(CBoard::build(library, m_folder.filePath("basic.so"), {"-DBASIC_BOARD", file}), QString());
        const CBoard board(profile);
        QCOMPARE(reinterpret_cast<int (*)()>(library.resolve("arcnet_start"))(), 0);
    }

    void takesTheIdAsAnArgument()
    {
        CBoard board(m_profiles.back());
        QCOMPARE(startWithId(77), 0);
        board.network.clock().runFor(1s);
        QVERIFY(board.tokensPassed > 10);
    }

    void staysSilentWhenTheIdIsNotFree()
    {
        for (const std::uint8_t id : {0, 5}) {
            CBoard board(m_profiles.back());
            QCOMPARE(startWithId(id), 2);
            board.network.clock().runFor(2s);
            QCOMPARE(board.framesSent, 0);
        }
    }

    void noticesAMissingChip()
    {
        CBoard board(m_profiles.back());
        board.isAbsent = true;
        QCOMPARE(startWithId(77), 1);
    }
};

ARCSCOPE_TEST(StartupCodeTest)

} // namespace arcscope::emulator

#include "startup_code_test.moc"
