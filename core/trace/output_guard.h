// What a command or an action must never overwrite. Everything that writes a file asks here first.
#pragma once

#include <QStringList>

#include <vector>

namespace arcscope::trace {

// The files that a job reads.
class InputFiles {
public:
    enum class Role : std::uint8_t { Trace, Names, Messages, Scenario, Plan, Profile, Site, Logo, Firmware };

    InputFiles() = default;
    InputFiles(const QStringList& traces); // each may be a rotated set

    // An empty path is passed over.
    InputFiles& add(Role role, const QString& path);
    InputFiles& add(const InputFiles& others);

    // Throws an input Error when the output is one of them, through any link or redirection.
    void protectFrom(const QString& output) const;

private:
    std::vector<std::pair<Role, QString>> m_files;
};

enum class Content : std::uint8_t { Trace, Other };

// Throws an input Error when the output is an input, or when other content would take the place of a trace.
// Throws a disk Error when it belongs to a capture that is running, in any program.
void checkOutput(const QString& path, Content content, const InputFiles& inputs = {});

} // namespace arcscope::trace
