// Descriptions as TOML files, and those that are built into the program. docs/messages.md lists the keys.
// Whatever reads throws an input Error that names the cause, and for a file the line.
#pragma once

#include "core/messages/description.h"
#include "core/text/toml_file.h"

namespace arcscope::messages {

constexpr std::size_t maxMessages = 1024;
constexpr std::size_t maxSignalsInMessage = 1024;
constexpr std::size_t maxValueNames = 1024;
constexpr qsizetype longestName = 64;

// The file that "turbine" or a path stands for.
QString descriptionPath(const QString& nameOrPath);
bool isBuiltIn(const QString& path);

Description loadDescription(const QString& nameOrPath);
Description parseDescription(const QByteArray& text, const QString& fileName = "messages.toml");

// It keeps the comments, each above its table.
QByteArray toToml(const Description& description);

// A form has the keys of the file, and is checked as the file is.
TomlTable::Pairs keysOf(const Message& message);
TomlTable::Pairs keysOf(const Signal& signal);
QStringList roleKeywords();

// These two check what they read against the others. readMessage() takes the signals that it will have.
Message readMessage(const TomlTable& table, std::span<const Message> others,
                    std::vector<Signal> signalList = {});
Signal readSignal(const TomlTable& table, const Message& message);

} // namespace arcscope::messages
