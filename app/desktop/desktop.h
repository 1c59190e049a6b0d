// What both programs ask of the desktop. These calls wait for an answer, for a few seconds at most, so they
// are not for the window's thread.
#pragma once

#include <QString>

#include <memory>

namespace arcscope::desktop {

// Keeps the PC from sleeping for as long as it lives, where the system allows.
class KeepAwake {
public:
    KeepAwake();
    ~KeepAwake();

    // For people: what could not be prevented. Empty when all is well.
    const QString& problem() const { return m_problem; }

private:
    struct Locks;
    std::unique_ptr<Locks> m_locks;
    QString m_problem;
};

// Shows plain text, in the place of an earlier notification if one is named. Gives its ID, or 0 on failure.
std::uint32_t notify(const QString& title, const QString& text, std::uint32_t replaces = 0);

} // namespace arcscope::desktop
