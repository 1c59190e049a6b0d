// The lines of a session: a step that a script asks for, and its answer. Both are JSON.
#pragma once

#include "core/filter/filter.h"

#include <QJsonObject>

#include <variant>

namespace arcscope::bench {

struct SendStep {
    arcnet::NodeId to;
    Bytes data;
};

struct ExpectStep {
    filter::Filter filter;
    Duration within = 1s;
};

struct WaitStep {
    Duration time{};
};

using Step = std::variant<SendStep, ExpectStep, WaitStep>;

constexpr qsizetype longestStepLine = 64 << 10;

// Throws an input Error.
Step parseStep(const QByteArray& line, const messages::Description& description = {});

struct Answer {
    bool succeeded = false;
    QJsonObject json;

    static Answer of(const Error& error) { return {false, {{"result", "error"}, {"error", error.text()}}}; }
};

} // namespace arcscope::bench
