// What the generated C files have in common. Source code is plain ASCII, and is not translated.
#pragma once

#include "core/chip/profile.h"

namespace arcscope::chip::c {

// The comment that opens a file: the profile's name, and then these lines.
QString heading(const Profile& profile, const QStringList& lines);

QString chipAndRate(const Profile& profile); // "COM20020 at 5 Mbit/s"

QString startSignature(const Profile& profile, const QString& functionName = "arcnet_start");

// The functions that the board supplies to the start-up code, and the codes that it returns.
QString startDeclarations(const Profile& profile);

// How long to wait before a command, in whole microseconds. 0 where the chip needs no wait.
int commandDelay(const Profile& profile);

} // namespace arcscope::chip::c
