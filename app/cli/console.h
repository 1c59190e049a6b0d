// Results go to standard output, and everything else to standard error. Except for print(), each
// function sees to it that text from a file cannot steer the terminal: see printable.h.
#pragma once

#include <QJsonObject>
#include <QString>

#include <string_view>

namespace arcscope::cli {

// Unbuffered, so give them much at a time. They throw a disk Error, or platform::PipeClosed.
void print(std::string_view utf8);
void printLine(const QString& text);
void printJson(const QJsonObject& object);

// These three are for any thread.
void tell(const QString& line);
void warn(const QString& line);         // with the program's name in front
void showProgress(const QString& line); // only on a terminal, where the next line takes its place

// For when another program is the reader. Call it before any output.
void tellOnlyWarnings();

// Throws an input Error when standard output is a terminal or has something else to carry.
void claimOutputForTrace(bool otherwiseUsed);

} // namespace arcscope::cli
