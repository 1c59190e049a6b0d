// A board's crystal. Every rate and time in the datasheets is for the standard one, and scales with it.
#pragma once

#include "core/chip/model.h"

namespace arcscope::chip {

// In Hz.
constexpr int standardCrystal(Model model)
{
    return model == Model::Com20051 ? 40'000'000 : 20'000'000;
}

// The words used in files: "14.7456MHz", "1.8432M".
QString crystalKeyword(int hertz);
QString rateKeyword(double bitsPerSecond);

// For people: "14.7456 MHz", "1.8432 Mbit/s".
QString describeCrystal(int hertz);
QString describeRate(double bitsPerSecond);

// These read what people type, and throw an input Error otherwise.
int parseCrystal(const QString& text);

// Takes a rate on the line, and gives the one that the same bits make with the standard crystal.
arcnet::DataRate parseRate(const QString& text, Model model, int crystal);

} // namespace arcscope::chip
