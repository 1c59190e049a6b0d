// A running network that keeps every frame, and the questions that tests ask of them.
#pragma once

#include "device/emulator/network/network.h"

namespace arcscope::test {

struct LineLog {
    explicit LineLog(const emulator::Scenario& scenario)
        : network(scenario)
    {
        network.line().observe([this](const emulator::Frame& frame) { frames.push_back(frame); });
    }

    // Keeps the frames from the one time to the other, and no earlier ones.
    LineLog& between(Duration from, Duration to)
    {
        network.clock().runUntil(Instant(from));
        frames.clear();
        network.clock().runUntil(Instant(to));
        return *this;
    }

    // Who sent a frame of that kind, as in "1,5,10-14".
    QString senders(emulator::FrameKind kind) const
    {
        arcnet::NodeSet nodes;
        for (const emulator::Frame& frame : frames) {
            if (frame.kind == kind)
                nodes.insert(frame.sender);
        }
        return nodes.toString();
    }

    int count(emulator::FrameKind kind) const
    {
        return int(std::ranges::count(frames, kind, &emulator::Frame::kind));
    }

    std::vector<emulator::Frame> frames;
    emulator::Network network;
};

} // namespace arcscope::test
