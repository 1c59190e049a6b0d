#include "core/line/files/format_reader.h"

#include "core/line/files/file_limits.h"

namespace arcscope::line {

void FormatReader::open()
{
    try {
        readHeader();
    } catch (const Error& error) {
        throw placed(error);
    }
}

Stretch* FormatReader::next(const std::stop_token& stop)
{
    if (stop.stop_requested())
        return nullptr;
    if (m_error)
        throw Error(*m_error);
    if (m_ended)
        return nullptr;
    input.stopOn(stop);
    try {
        m_ended = !readStretch();
        if (m_ended)
            m_error = input.failure();
    } catch (const ReadingStopped&) {
        m_ended = true;
        return nullptr;
    } catch (const Error& error) {
        m_error = placed(error);
    }
    return &stretch();
}

void FormatReader::setSampleRate(double rate)
{
    header.sampleRate = header.ticksPerSecond = checkedRate(rate);
}

Error FormatReader::placed(const Error& error) const
{
    if (input.failure())
        return *input.failure();
    const bool namesFile = dynamic_cast<const NamedError*>(&error) != nullptr;
    return error.kind() != Error::Kind::Input || namesFile ? error : error.at(place());
}

std::size_t sigrokMetaSize(std::string_view head)
{
    std::size_t size = 0;
    while (head.substr(size).starts_with("META samplerate")) {
        const std::size_t end = head.find('\n', size);
        if (end == std::string_view::npos)
            break;
        size = end + 1;
    }
    return size;
}

} // namespace arcscope::line
