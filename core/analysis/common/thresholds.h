// How much of something makes a finding. One table drives the command line, the window and the report.
#pragma once

#include "core/base/time.h"

#include <QStringList>

#include <span>
#include <variant>

namespace arcscope::analysis {

struct Thresholds {
    int reconfigurationsToWarn = 1; // more than this in an hour
    int reconfigurationsToFail = 5;
    int flaps = 2;
    int groupSize = 3;
    Duration groupWindow = 1s;
    int loadPercent = 70;
    Duration loadTime = 10s;
    int covPerSecond = 8;
    Duration covTime = 10s;
    int loopHops = 3;
    Duration replyTime = 6s;
    int unanswered = 3;
    int unansweredPercent = 10;
    int errors = 3;
    int errorPercent = 10;
    Duration slowReply = 1s;
    int stormPerSecond = 2;
    Duration stormTime = 45s;
    Duration refusalTime = 2s;
    int unobservedPercent = 20;
    Duration listenTime = 1min;

    bool operator==(const Thresholds&) const = default;
};

struct ThresholdInfo {
    const char* key; // "load-percent", as typed and stored
    const char* untranslatedLabel;
    std::variant<int Thresholds::*, Duration Thresholds::*> member;
    int minimum; // a time's bounds are in seconds
    int maximum;

    QString label() const;
    QString valueIn(const Thresholds& thresholds) const; // in a form that set() reads

    // Reads what people type, and throws an input Error otherwise.
    void set(Thresholds& thresholds, const QString& text) const;
};

std::span<const ThresholdInfo> thresholdTable();

// Takes "load-percent=85". Throws an input Error.
void applyThreshold(Thresholds& thresholds, const QString& assignment);

// Those that differ from the defaults, as assignments.
QStringList changedThresholds(const Thresholds& thresholds);

} // namespace arcscope::analysis
