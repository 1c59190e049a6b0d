// The COM2002x's registers, bits and commands, under the datasheet's names (COM20022I, chapter 6).
#pragma once

#include <cstdint>

namespace arcscope::chip {

// Addresses 0 and 1 are one register when read and another when written.
enum class Address : std::uint8_t {
    Status = 0,
    InterruptMask = 0,
    Diagnostic = 1,
    Command = 1,
    PointerHigh = 2,
    PointerLow = 3,
    Data = 4,
    SubAddress = 5,
    Configuration = 6,
    Selected = 7,         // whichever register the sub-address selects
    InterruptRouting = 9, // COM20051I only
};

enum class Sub : std::uint8_t { TentativeId, NodeId, Setup1, NextId, Setup2, BusControl, DmaCount, Reserved };

namespace status {
constexpr std::uint8_t RI = 0x80, POR = 0x10, TEST = 0x08, RECON = 0x04, TMA = 0x02, TA = 0x01;
// Under command chaining, bits 7 and 0 report finished commands, and RI and TA move (figure 6.4).
constexpr std::uint8_t TRI = 0x80, CHAINED_RI = 0x40, CHAINED_TA = 0x20, TTA = 0x01;
constexpr std::uint8_t AFTER_RESET = RI | POR | TA, AFTER_RESET_MASK = RI | POR | TEST | TA;
} // namespace status

namespace mask {
constexpr std::uint8_t RI = 0x80, DMAEND = 0x10, EXCNAK = 0x08, RECON = 0x04, NEW_NEXTID = 0x02, TA = 0x01;
} // namespace mask

namespace diagnostic {
constexpr std::uint8_t MYRECON = 0x80, DUPID = 0x40, RCVACT = 0x20, TOKEN = 0x10, EXCNAK = 0x08;
constexpr std::uint8_t TENTID = 0x04, NEW_NEXTID = 0x02;
} // namespace diagnostic

namespace pointer {
constexpr std::uint8_t RDDATA = 0x80, AUTOINC = 0x40, DMAEN = 0x08, ADDRESS = 0x07;
constexpr std::uint8_t SWAP = 0x01; // of the low byte, with 16-bit access
} // namespace pointer

namespace configuration {
constexpr std::uint8_t RESET = 0x80, CCHEN = 0x40, TXEN = 0x20, ET1 = 0x10, ET2 = 0x08, BACKPLANE = 0x04;
constexpr std::uint8_t SUBAD = 0x03, ET = ET1 | ET2;
} // namespace configuration

namespace setup1 {
constexpr std::uint8_t P1MODE = 0x80, FOURNAKS = 0x40, ET3 = 0x20, RCVALL = 0x10, CKP = 0x0E, SLOWARB = 0x01;
} // namespace setup1

namespace setup2 {
constexpr std::uint8_t RBUSTMG = 0x80, CKUP = 0x30, EF = 0x08, NOSYNC = 0x04, RCNTM = 0x03;
constexpr std::uint8_t CKUP_40MHZ = 0x10, CKUP_80MHZ = 0x30;
} // namespace setup2

namespace bus {
constexpr std::uint8_t W16 = 0x80, ITCEN = 0x20, RTRG = 0x20, TC8 = 0x10, RSYN = 0x10, GTTM = 0x10;
constexpr std::uint8_t DMAMD = 0x0C, TCPOL = 0x02, DRQPOL = 0x01;
} // namespace bus

namespace routing {
constexpr std::uint8_t MBPS5 = 0x40, DEC = 0x38, EXT = 0x04, INT1 = 0x02, INT0 = 0x01;
} // namespace routing

// Table 6.5.
namespace command {
constexpr std::uint8_t CLEAR_TRANSMIT_INTERRUPT = 0x00, DISABLE_TRANSMITTER = 0x01, DISABLE_RECEIVER = 0x02;
constexpr std::uint8_t CLEAR_RECEIVE_INTERRUPT = 0x08, CLEAR_DMAEND_MASK = 0x10, START_OPERATION = 0x18;
constexpr std::uint8_t ENABLE_TRANSMIT = 0x03, ENABLE_RECEIVE = 0x04;
constexpr std::uint8_t BROADCASTS = 0x80, HALF_PAGE = 0x20, PAGE = 0x18;
constexpr std::uint8_t DEFINE_CONFIGURATION = 0x05, LONG_PACKETS = 0x08;
constexpr std::uint8_t CLEAR_FLAGS = 0x06, FLAG_POR = 0x08, FLAG_RECON = 0x10;

constexpr std::uint8_t transmitFrom(int page)
{
    return std::uint8_t(ENABLE_TRANSMIT | page << 3);
}

constexpr std::uint8_t receiveTo(int page, bool broadcasts)
{
    return std::uint8_t(ENABLE_RECEIVE | page << 3 | (broadcasts ? BROADCASTS : 0));
}
} // namespace command

constexpr unsigned pageSize = 512;

// What the core writes to RAM address 0 when it wakes (6.8.1).
constexpr std::uint8_t ramSignature = 0xD1;

} // namespace arcscope::chip
