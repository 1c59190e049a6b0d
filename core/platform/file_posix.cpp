#include "core/platform/file.h"

#include "core/base/tr.h"

#include <QFileInfo>

#include <fcntl.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>

namespace arcscope::platform {

namespace {

using FileStatus = struct stat;

template <class Call>
auto uninterrupted(Call call)
{
    auto result = call();
    while (result < 0 && errno == EINTR)
        result = call();
    return result;
}

bool waitUntilReady(int handle, short events, int milliseconds)
{
    pollfd request{handle, events, 0};
    return uninterrupted([&] { return ::poll(&request, 1, milliseconds); }) != 0;
}

std::optional<FileStatus> statusOf(const QString& path, File::Access access)
{
    FileStatus status{};
    const int result = path == "-"
        ? ::fstat(access == File::Access::Read ? STDIN_FILENO : STDOUT_FILENO, &status)
        : ::stat(QFile::encodeName(path).constData(), &status);
    return result == 0 ? std::optional(status) : std::nullopt;
}

int openHandle(const QString& path, File::Access access)
{
    QByteArray native = QFile::encodeName(path);
    switch (access) {
    case File::Access::Read: // Without O_NONBLOCK, opening a named pipe could not be cancelled.
        return path == "-" ? ::dup(STDIN_FILENO) : ::open(native.data(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    case File::Access::Write:
        return path == "-" ? ::dup(STDOUT_FILENO)
                           : ::open(native.data(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    case File::Access::Scratch: break;
    }
    native += "/scratch-XXXXXX";
    const int handle = ::mkstemp(native.data());
    if (handle >= 0)
        ::unlink(native.data());
    return handle;
}

// A store keeps every file of a set open, and the usual soft limit is only 1024.
void allowMoreOpenFiles()
{
    rlimit limit{};
    if (::getrlimit(RLIMIT_NOFILE, &limit) != 0 || limit.rlim_cur == limit.rlim_max)
        return;
    limit.rlim_cur = limit.rlim_max;
    ::setrlimit(RLIMIT_NOFILE, &limit);
}

Error cannotRead(const QString& name, int cause)
{
    if (cause == ENOENT || cause == ENOTDIR)
        return {Error::Kind::Input, Tr::tr("%1 does not exist.").arg(name)};
    if (cause == EISDIR)
        return {Error::Kind::Input, Tr::tr("%1 is a directory, not a trace file.").arg(name)};
    return {Error::Kind::Input, Tr::tr("%1 cannot be read: %2.").arg(name, qt_error_string(cause))};
}

} // namespace

File::File(const QString& path, Access access)
    : m_name(path)
{
    if (path == "-")
        m_name = access == Access::Read ? Tr::tr("Standard input") : Tr::tr("standard output");
    m_handle = openHandle(path, access);
    if (constexpr int manyOpen = 256; m_handle >= manyOpen)
        allowMoreOpenFiles();
    FileStatus status{};
    if (m_handle < 0 || ::fstat(m_handle, &status) != 0 || S_ISDIR(status.st_mode)) {
        const int cause = S_ISDIR(status.st_mode) ? EISDIR : errno;
        if (m_handle >= 0)
            ::close(m_handle);
        throw access == Access::Read ? cannotRead(m_name, cause)
                                     : cannotWrite(m_name, qt_error_string(cause));
    }
    // A redirection may start in the middle of a file, or append, so it is treated as a pipe is.
    m_regular = S_ISREG(status.st_mode) && path != "-";
}

File::~File()
{
    ::close(m_handle);
}

std::uint64_t File::size() const
{
    FileStatus status{};
    return ::fstat(m_handle, &status) == 0 ? std::uint64_t(status.st_size) : 0;
}

bool File::waitForBytes(Duration timeout) const
{
    const auto milliseconds = std::chrono::ceil<std::chrono::milliseconds>(std::max(timeout, 0ns));
    return m_regular || waitUntilReady(m_handle, POLLIN, int(milliseconds.count()));
}

std::size_t File::read(ByteSpan into)
{
    for (;;) {
        const ssize_t count = uninterrupted([&] { return ::read(m_handle, into.data(), into.size()); });
        if (count >= 0)
            return std::size_t(count);
        if (errno != EAGAIN)
            throw cannotRead(m_name, errno);
        waitUntilReady(m_handle, POLLIN, -1);
    }
}

std::size_t File::readAt(std::uint64_t offset, ByteSpan into) const
{
    const ssize_t count =
        uninterrupted([&] { return ::pread(m_handle, into.data(), into.size(), off_t(offset)); });
    return std::size_t(std::max<ssize_t>(count, 0));
}

void File::write(ByteView bytes)
{
    while (!bytes.empty()) {
        const ssize_t count = uninterrupted([&] { return ::write(m_handle, bytes.data(), bytes.size()); });
        if (count >= 0)
            bytes = bytes.subspan(std::size_t(count));
        else if (errno == EAGAIN)
            waitUntilReady(m_handle, POLLOUT, -1);
        else if (errno == EPIPE)
            throw PipeClosed(Error::Kind::Disk, Tr::tr("Nothing reads %1 any more.").arg(m_name));
        else
            throw cannotWrite(m_name, qt_error_string(errno));
    }
}

void File::truncate(std::uint64_t size)
{
    if (m_regular && uninterrupted([&] { return ::ftruncate(m_handle, off_t(size)); }) != 0)
        throw cannotWrite(m_name, qt_error_string(errno));
}

void File::sync()
{
    // EINVAL comes from a pipe, or from a file system that cannot sync.
    if (uninterrupted([&] { return ::fsync(m_handle); }) != 0 && errno != EINVAL && errno != ENOTSUP)
        throw cannotWrite(m_name, qt_error_string(errno));
}

bool File::isDeleted() const
{
    FileStatus status{};
    return ::fstat(m_handle, &status) == 0 && status.st_nlink == 0;
}

// On a file system without locks, every claim succeeds.
bool File::claim()
{
    for (int attempt = 0; attempt < 10; ++attempt) { // isClaimed() holds the lock for a moment
        if (::flock(m_handle, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
            return true;
        std::this_thread::sleep_for(5ms);
    }
    return false;
}

bool File::isClaimed(const QString& path)
{
    const int handle = openHandle(path, Access::Read);
    if (handle < 0)
        return false;
    const bool claimed = ::flock(handle, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    ::close(handle);
    return claimed;
}

void File::syncFolderOf(const QString& path)
{
    if (const int handle = openHandle(QFileInfo(path).absolutePath(), Access::Read); handle >= 0) {
        ::fsync(handle);
        ::close(handle);
    }
}

bool File::isSame(const QString& output, const QString& input)
{
    const auto written = statusOf(output, Access::Write);
    const auto source = statusOf(input, Access::Read);
    return written && source && S_ISREG(written->st_mode) && written->st_dev == source->st_dev
        && written->st_ino == source->st_ino;
}

bool File::isStream(const QString& path, Access access)
{
    const auto status = statusOf(path, access);
    return status && !S_ISREG(status->st_mode) && !S_ISDIR(status->st_mode);
}

} // namespace arcscope::platform
