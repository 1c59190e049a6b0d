// Finds and starts other programs.
#pragma once

#include <QStringList>

namespace arcscope::platform {

// The path of an installed program, such as "wireshark". Empty when there is none.
QString findProgram(const QString& name);

// Starts a program that may outlive this one. False when it could not be started.
bool startDetached(const QString& program, const QStringList& arguments);

} // namespace arcscope::platform
