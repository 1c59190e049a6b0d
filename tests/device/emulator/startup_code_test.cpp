// Compiles the generated start-up code with a C compiler, and runs it against the emulated chips.
#include "core/arcnet/timing.h"
#include "core/chip/profile_file.h"
#include "core/chip/startup_code.h"
#include "device/emulator/chip/com20051_bus.h"
#include "device/emulator/network/network.h"
#include "tests/support/process.h"
#include "tests/support/test.h"

#include <QLibrary>
#include <QTemporaryDir>

namespace arcscope::emulator {

namespace {

// A board whose chip is on a line with nodes 5 and 255. Each access takes a microsecond.
class Board {
public:
    explicit Board(const chip::Profile& profile)
        : network(parseScenario(scenarioFor(*profile.line())))
    {
        if (profile.model == chip::Model::Com20051)
            m_bus.emplace(network.line());
        else
            m_chip.emplace(network.line(), profile.model);
        m_page = profile.registers[chip::Reg::AddressDecode];
        core().onMisuse([this](Misuse misuse) { misuses += describe(misuse); });
        network.line().observe([this](const Frame& frame) {
            framesSent += core().sent(frame) ? 1 : 0;
            tokensPassed += core().sent(frame) && frame.kind == FrameKind::Token
                && frame.destination == arcnet::NodeId(255);
        });
        current = this;
    }
    ~Board() { network.line().observe({}); }

    Chip& core() { return m_bus ? m_bus->core() : *m_chip; }

    // What the generated code calls.
    enum Call { Read, Write, Delay, Decode };
    static unsigned serve(int call, unsigned address, unsigned value)
    {
        return current->access(Call(call), address, value);
    }

    static inline Board* current = nullptr;
    Network network;
    QStringList misuses;
    int framesSent = 0;
    int tokensPassed = 0;
    bool isAbsent = false;

private:
    static QByteArray scenarioFor(const arcnet::LineSettings& line)
    {
        return QString(
                   "rate = %1\nsignalling = %2\ntimeouts = %3\nmax_nodes = %4\nnode = [{id = 5}, {id = 255}]")
            .arg(keyword(line.rate), keyword(line.signalling))
            .arg(int(line.timeouts))
            .arg(int(line.maxNodes))
            .toUtf8();
    }

    unsigned access(Call call, unsigned address, unsigned value)
    {
        network.clock().runFor(std::chrono::microseconds(call == Delay ? value : 1));
        if (call == Delay || isAbsent)
            return 0xFF;
        const auto external = std::uint16_t(call == Decode ? 0xFFFF : m_page << 8 | address);
        if (call == Read)
            return m_bus ? m_bus->read(external).value_or(0xFF) : m_chip->read(chip::Address(address));
        if (m_bus)
            m_bus->write(external, std::uint8_t(value));
        else
            m_chip->write(chip::Address(address), std::uint8_t(value));
        return 0;
    }

    std::optional<Com20051Bus> m_bus;
    std::optional<Chip> m_chip;
    unsigned m_page = 0;
};

constexpr auto boardSupport = R"(
unsigned (*serve)(int, unsigned, unsigned);
uint8_t arcnet_read(uint8_t address) { return (uint8_t)serve(0, address, 0); }
void arcnet_write(uint8_t address, uint8_t value) { serve(1, address, value); }
void arcnet_delay_us(uint32_t microseconds) { serve(2, 0, microseconds); }
void arcnet_write_address_decode(uint8_t value) { serve(3, 0, value); }
)";

} // namespace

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
        add("com20020", "2.5M", {});
        m_profiles.back().name = "*/ #error /* ?\?/ \\\nSüd";

        QString source;
        for (std::size_t i = 0; i < m_profiles.size(); ++i)
            source += chip::startUpCode(m_profiles[i], QString("start%1").arg(i));
        const QString file = test::writeFile(m_folder.filePath("start.c"), source.toUtf8() + boardSupport);
        m_library.setFileName(m_folder.filePath("start.so"));
        const test::ProcessResult compiler =
            test::runProgram("cc",
                             {"-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-shared",
                              "-fPIC", file, "-o", m_library.fileName()});
        QCOMPARE(compiler.err, QString());
        QVERIFY2(m_library.load(), qPrintable(m_library.errorString()));
        *reinterpret_cast<decltype(&Board::serve)*>(m_library.resolve("serve")) = &Board::serve;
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
        Board board(profile);
        QCOMPARE(reinterpret_cast<int (*)()>(m_library.resolve("start" + QByteArray::number(index)))(), 0);
        const arcnet::Timing timing(*profile.line());
        board.network.clock().runFor(timing.lostTokenTimeout() + 2 * timing.longestReconfiguration());
        QCOMPARE(board.misuses, QStringList());
        QVERIFY2(board.tokensPassed > 10, qPrintable(QString::number(board.tokensPassed)));
        QCOMPARE(board.core().read(chip::Address::Configuration) & 0xFC,
                 profile.registers[chip::Reg::Configuration] | 0x20);
    }

    void takesTheIdAsAnArgument()
    {
        Board board(m_profiles.back());
        QCOMPARE(startWithId(77), 0);
        board.network.clock().runFor(1s);
        QVERIFY(board.tokensPassed > 10);
    }

    void staysSilentWhenTheIdIsNotFree()
    {
        for (const std::uint8_t id : {0, 5}) {
            Board board(m_profiles.back());
            QCOMPARE(startWithId(id), 2);
            board.network.clock().runFor(2s);
            QCOMPARE(board.framesSent, 0);
        }
    }

    void noticesAMissingChip()
    {
        Board board(m_profiles.back());
        board.isAbsent = true;
        QCOMPARE(startWithId(77), 1);
    }
};

ARCSCOPE_TEST(StartupCodeTest)

} // namespace arcscope::emulator

#include "startup_code_test.moc"
