#include "tests/device/emulator/c_board.h"

#include "tests/support/process.h"

namespace arcscope::test {

namespace {

constexpr auto boardSupport = R"(#include <stdint.h>
unsigned (*serve)(int, unsigned, unsigned);
uint8_t arcnet_read(uint8_t address) { return (uint8_t)serve(0, address, 0); }
void arcnet_write(uint8_t address, uint8_t value) { serve(1, address, value); }
void arcnet_delay_us(uint32_t microseconds) { serve(2, 0, microseconds); }
#ifndef BASIC_BOARD
void arcnet_write_address_decode(uint8_t value) { serve(3, 0, value); }
uint16_t arcnet_read16(uint8_t address) { return (uint16_t)serve(4, address, 0); }
void arcnet_write16(uint8_t address, uint16_t value) { serve(5, address, value); }
#endif
)";

} // namespace

CBoard::CBoard(const chip::Profile& profile, const QByteArray& scenario)
    : network(emulator::parseScenario(
        scenario.isEmpty() ? scenarioFor(*profile.line(), "{id = 5}, {id = 255}") : scenario))
    , m_page(profile.registers[chip::Reg::AddressDecode])
{
    if (profile.model == chip::Model::Com20051)
        m_bus.emplace(network.line());
    else
        m_chip.emplace(network.line(), profile.model);
    core().onMisuse([this](emulator::Misuse misuse) { misuses += describe(misuse); });
    network.line().observe([this](const emulator::Frame& frame) {
        framesSent += core().sent(frame) ? 1 : 0;
        tokensPassed += core().sent(frame) && frame.kind == emulator::FrameKind::Token
            && frame.destination == arcnet::NodeId(255);
    });
    current = this;
}

QByteArray CBoard::scenarioFor(const arcnet::LineSettings& line, const QByteArray& nodes)
{
    return QString("rate = %1\nsignalling = %2\ntimeouts = %3\nmax_nodes = %4\nnode = [%5]\n")
        .arg(keyword(line.rate), keyword(line.signalling))
        .arg(int(line.timeouts))
        .arg(int(line.maxNodes))
        .arg(QString(nodes))
        .toUtf8();
}

QString CBoard::build(QLibrary& library, const QString& path, const QStringList& arguments)
{
    const QStringList options{"-std=c99",           "-Wall",    "-Wextra", "-Wpedantic",
                              "-Wconversion",       "-Wshadow", "-shared", "-fPIC",
                              "-Wl,--no-undefined", "-o",       path};
    const ProcessResult compiler =
        runProgram("cc", options + arguments + QStringList(writeFile(path + ".c", boardSupport)));
    library.setFileName(path);
    if (!compiler.err.isEmpty() || !library.load())
        return compiler.err + library.errorString();
    *reinterpret_cast<decltype(&serve)*>(library.resolve("serve")) = &serve;
    return {};
}

void CBoard::run(Duration time)
{
    const Instant end = network.clock().now() + time;
    while (network.clock().now() < end) {
        network.clock().runFor(std::min<Duration>(end - network.clock().now(), 50us));
        takeInterrupt();
    }
}

// An interrupt comes between two accesses, also those of the driver itself.
unsigned CBoard::serve(int call, unsigned address, unsigned value)
{
    current->network.clock().runFor(std::chrono::microseconds(call == Delay ? value : 1));
    current->takeInterrupt();
    const unsigned result = current->access(Call(call), address, value);
    current->takeInterrupt();
    return result;
}

unsigned CBoard::access(Call call, unsigned address, unsigned value)
{
    if (call == Delay || isAbsent)
        return 0xFF;
    if (call == ReadWord)
        return m_chip->readWord();
    if (call == WriteWord) {
        m_chip->writeWord(std::uint16_t(value));
        return 0;
    }
    const auto external = std::uint16_t(call == Decode ? 0xFFFF : m_page << 8 | address);
    if (call == Read)
        return m_bus ? m_bus->read(external).value_or(0xFF) : m_chip->read(chip::Address(address));

    writes +=
        (call == Decode ? "decode" : QString::number(address)) + QString("=%1").arg(value, 2, 16, QChar('0'));
    const bool selectsNodeId = (core().read(chip::Address::Configuration) & 3) == 1;
    if (hasDeadCore && address == 7 && selectsNodeId)
        value = 0;
    if (m_bus)
        m_bus->write(external, std::uint8_t(value));
    else
        m_chip->write(chip::Address(address), std::uint8_t(value));
    return 0;
}

// An edge stays latched, even if the chip is masked before the processor gets to it.
void CBoard::senseInterrupt()
{
    const bool isActive = core().isInterrupting();
    m_isPending = isEdgeTriggered ? m_isPending || (isActive && !m_wasInterrupting) : isActive;
    m_wasInterrupting = isActive;
}

void CBoard::takeInterrupt()
{
    senseInterrupt();
    if (!interruptRoutine || !m_isPending || m_isInInterrupt)
        return;
    m_isPending = false;
    m_isInInterrupt = true;
    ++interrupts;
    interruptRoutine();
    m_isInInterrupt = false;
}

} // namespace arcscope::test
