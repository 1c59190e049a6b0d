// One option of a source, described once for both command lines, the window's dialog and Wireshark.
#pragma once

#include "device/source/source_options.h"

#include <functional>
#include <vector>

namespace arcscope::source {

struct Option {
    struct Choice {
        QString value; // as typed
        QString label;
        QString explanation;
    };

    // The value of an option that is left to the source.
    static constexpr auto automatic = "auto";

    const char* name = "";        // "--rate"
    const char* placeholder = ""; // "RATE"
    QString help;

    // For forms, which leave out an option that has no label.
    QString label;          // with a mnemonic
    QString automaticLabel; // what "auto" does; empty when the option has no such value
    QString hint;
    std::vector<Choice> choices; // none for free text
    bool required = false;       // the user has to choose; the first choice is the harmless one

    // An option is either a flag, or has a value that these two convert. set() throws an input Error.
    bool SourceOptions::*flag = nullptr;
    std::function<void(SourceOptions&, const QString&)> set;
    std::function<QString(const SourceOptions&)> get;

    QString key() const { return QString(name).mid(2); }

    QString plainLabel() const; // without the mnemonic

    // Whether it has a value other than its default.
    bool isGiven(const SourceOptions& options) const { return get && get(options) != get({}); }
};

bool isAutomatic(const QString& text);

// The data rate, in the words of a source that sets it or finds it.
Option rateOption(const QString& help, const QString& automaticLabel);

// The data rate for a source that can do neither, and only writes it into the trace.
Option statedRateOption();

// For a logic analyzer, and for a file of samples.
Option channelOption();
Option sampleRateOption();

} // namespace arcscope::source
