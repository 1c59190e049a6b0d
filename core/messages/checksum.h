// The checksums that a message may carry.
#pragma once

#include "core/base/bytes.h"

#include <array>

namespace arcscope::messages {

// A CRC, as catalogues of them give it.
struct CrcParameters {
    std::uint32_t polynomial = 0; // with its bits reversed, if the CRC is reflected
    std::uint32_t start = 0;
    bool isReflected = false;
    std::uint32_t finalXor = 0;
};

struct Checksum {
    enum class Method : std::uint8_t { Sum, Xor, Crc };

    const char* keyword; // in a description
    std::size_t size;    // in bytes
    Method method;
    CrcParameters crc;

    std::uint32_t of(ByteView bytes) const;
};

inline constexpr std::array allChecksums{
    Checksum{"sum8", 1, Checksum::Method::Sum},
    Checksum{"xor8", 1, Checksum::Method::Xor},
    Checksum{"sum16", 2, Checksum::Method::Sum},
    Checksum{"crc16-modbus", 2, Checksum::Method::Crc, {0xA001, 0xFFFF, true}},
    Checksum{"crc16-ccitt", 2, Checksum::Method::Crc, {0x1021, 0xFFFF, false}},
    Checksum{"crc16-xmodem", 2, Checksum::Method::Crc, {0x1021, 0, false}},
    Checksum{"crc16-kermit", 2, Checksum::Method::Crc, {0x8408, 0, true}},
    Checksum{"crc32", 4, Checksum::Method::Crc, {0xEDB88320, 0xFFFFFFFF, true, 0xFFFFFFFF}},
};

} // namespace arcscope::messages
