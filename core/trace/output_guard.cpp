#include "core/trace/output_guard.h"

#include "core/base/tr.h"
#include "core/platform/file.h"
#include "core/platform/file_system.h"
#include "core/trace/file_set.h"
#include "core/trace/gzip.h"
#include "core/trace/parser.h"

#include <QRegularExpression>

namespace arcscope::trace {

namespace {

QString describeInput(InputFiles::Role role)
{
    using enum InputFiles::Role;
    switch (role) {
    case Trace: return Tr::tr("%1 is the trace that is being read, so it is not overwritten.");
    case Names: return Tr::tr("%1 is the file of names.");
    case Messages: return Tr::tr("%1 is the message description.");
    case Scenario: return Tr::tr("%1 is the scenario.");
    case Plan: return Tr::tr("%1 says what is to be sent.");
    case Profile: return Tr::tr("%1 is the profile.");
    case Site: return Tr::tr("%1 holds the site's names and settings.");
    case Logo: return Tr::tr("%1 is the logo.");
    case Firmware: break;
    }
    return Tr::tr("%1 is the file being imported.");
}

bool isNamedLikeATrace(const QString& path)
{
    static const QRegularExpression ending(R"(\.(pcapng|pcap|cap)(\.gz)?\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    return ending.match(QString::fromLatin1(platform::toNative(path))).hasMatch();
}

bool holdsATrace(const QString& path)
{
    if (platform::infoOf(path).kind != platform::PathInfo::Kind::File)
        return false;
    try {
        std::array<std::uint8_t, 4> start{};
        return platform::File(path, platform::File::Access::Read).readAt(0, start) == start.size()
            && (Parser::recognises(start) || isGzip(start));
    } catch (const Error&) {
        return false; // whoever may write it and not read it has chosen that
    }
}

} // namespace

InputFiles::InputFiles(const QStringList& traces)
{
    for (const QString& path : traces)
        add(Role::Trace, path);
}

InputFiles& InputFiles::add(Role role, const QString& path)
{
    if (!path.isEmpty())
        m_files.emplace_back(role, path);
    return *this;
}

InputFiles& InputFiles::add(const InputFiles& others)
{
    m_files.insert(m_files.end(), others.m_files.begin(), others.m_files.end());
    return *this;
}

void InputFiles::protectFrom(const QString& output) const
{
    const auto isOutput = [&](const QString& input) { return platform::File::isSame(output, input); };
    for (const auto& [role, path] : m_files) {
        if (std::ranges::any_of(role == Role::Trace ? filesOf({path}) : QStringList(path), isOutput))
            throw Error(Error::Kind::Input, describeInput(role).arg(output), Tr::tr("Choose another name."));
    }
}

void checkOutput(const QString& path, Content content, const InputFiles& inputs)
{
    inputs.protectFrom(path);
    if (path == "-" || platform::File::isStream(path, platform::File::Access::Write))
        return;
    const QString set = setOfPart(path);
    if (platform::File::isClaimed(path) || isBeingRecorded(set.isEmpty() ? path : set))
        throw platform::alreadyRecording(path);
    if (content == Content::Other && (isNamedLikeATrace(path) || holdsATrace(path))) {
        throw Error(Error::Kind::Input,
                    Tr::tr("%1 looks like a recording, so nothing else is saved under that name.").arg(path),
                    Tr::tr("Choose another name."));
    }
}

} // namespace arcscope::trace
