// What a profile means on the line: its timeouts, its reach, and how a ring of such nodes performs.
#pragma once

#include "core/chip/profile.h"

namespace arcscope::chip {

struct Limits {
    Duration response{};
    Duration idle{};
    Duration lostToken{};
    Duration longestDelay{};            // one way, between the two nodes furthest apart
    double longestCableMetres = 0;      // of RG-62 coax, by timing alone
    Duration shortestReconfiguration{}; // with a node 255; both include the burst
    Duration longestReconfiguration{};  // with no ID above 1
};

struct Load {
    int nodes = 16;
    std::size_t packetLength = 64;
};

// Without the cable's delay.
struct Performance {
    Duration bestRotation{};  // nobody sends
    Duration worstRotation{}; // everyone sends, and is acknowledged
    double wholeRing = 0;     // data bytes a second when everyone sends
    double bestForOne = 0;    // for a node that is the only sender
    double worstForOne = 0;   // and for one among all the others
};

// Both give nothing for a profile whose rate bits are reserved.
std::optional<Limits> limitsOf(const Profile& profile);
std::optional<Performance> performanceOf(const Profile& profile, Load load);

// The limits of the profile's medium, and of its timing where that is the lower.
std::optional<Segment> segmentOf(const Profile& profile);

// A name and a value, for people.
using Figure = std::pair<QString, QString>;
std::vector<Figure> describeCabling(const Profile& profile);
std::vector<Figure> describe(const Limits& limits);
std::vector<Figure> describe(const Performance& performance);

QString describeDistance(double metres);           // "6.4 km"
QString describeThroughput(double bytesPerSecond); // "182 kB/s"

} // namespace arcscope::chip
