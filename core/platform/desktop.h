// The user's graphical session.
#pragma once

#include <QString>

#include <cstdint>

namespace arcscope::platform {

// The name under which the desktop entry and the icon are installed.
constexpr auto applicationId = "org.arcscope.Arcscope";

// False where making a QApplication would abort the program.
bool hasDisplay();

// Shows plain text as a desktop notification, in place of an earlier one if its ID is given. Returns the ID,
// or 0 on failure. It can take a few seconds, so do not call it on the window's thread.
std::uint32_t notify(const QString& title, const QString& text, std::uint32_t replaces = 0);

} // namespace arcscope::platform
