// A board on which generated C code runs: compiled by a C compiler, loaded, and wired to an emulated chip.
#pragma once

#include "core/chip/profile.h"
#include "device/emulator/chip/com20051_bus.h"
#include "device/emulator/network/network.h"

#include <QLibrary>

namespace arcscope::test {

// Each access takes a microsecond.
class CBoard {
public:
    // By default its line has the nodes 5 and 255, with the profile's settings.
    explicit CBoard(const chip::Profile& profile, const QByteArray& scenario = {});
    ~CBoard() { network.line().observe({}); }

    static QByteArray scenarioFor(const arcnet::LineSettings& line, const QByteArray& nodes);

    // Compiles these files, with the functions that a board supplies. Gives what the compiler complained of.
    static QString build(QLibrary& library, const QString& path, const QStringList& arguments);

    emulator::Chip& core() { return m_bus ? m_bus->core() : *m_chip; }

    // Lets time pass, and takes interrupts meanwhile.
    void run(Duration time);

    emulator::Network network;
    QStringList misuses;
    int framesSent = 0;
    int tokensPassed = 0; // to node 255
    QStringList writes;   // "1=04", and "decode=80"
    bool isAbsent = false;
    bool hasDeadCore = false; // it never writes its signature
    void (*interruptRoutine)() = nullptr;
    bool isEdgeTriggered = false;
    int interrupts = 0;

private:
    enum Call { Read, Write, Delay, Decode, ReadWord, WriteWord };
    static unsigned serve(int call, unsigned address, unsigned value);
    unsigned access(Call call, unsigned address, unsigned value);
    void senseInterrupt();
    void takeInterrupt();

    static inline CBoard* current = nullptr;
    std::optional<emulator::Com20051Bus> m_bus;
    std::optional<emulator::Chip> m_chip;
    unsigned m_page = 0;
    bool m_wasInterrupting = false;
    bool m_isPending = false;
    bool m_isInInterrupt = false;
};

} // namespace arcscope::test
