// Some versions of tcpdump lengthened the header of each record, and gave their files no magic number of
// their own. Only the records tell them apart:
//
//     magic number    bytes in a record's header
//     standard        16; 20 from Nokia; 24 from Red Hat 6.1
//     modified        24; 28 from SuSE 6.3
#pragma once

#include "core/trace/parser.h"

namespace arcscope::trace::pcap {

struct DialectGuess {
    enum class Certainty {
        None,   // more bytes are needed, if there are any
        Likely, // more bytes may change it, but a live capture need not wait long for them
        Sure,
    };

    std::uint8_t recordHeaderSize;
    Certainty certainty;
};

// From the bytes that follow the file's header, however few.
DialectGuess guessDialect(const Section& section, ByteView records);

} // namespace arcscope::trace::pcap
