#include "app/cli/frame_printer.h"

#include "app/cli/console.h"

#include <charconv>

namespace arcscope::cli {

void FramePrinter::add(const Columns& frame)
{
    std::array<char, 128> line{};
    char* end = line.data();
    const auto addNumber = [&](qint64 number) {
        constexpr int maxDigits = 20;
        end = std::to_chars(end, end + maxDigits, number).ptr;
        *end++ = '\t';
    };
    const auto addWord = [&](std::string_view word) {
        end = std::ranges::copy(word, end).out;
        *end++ = '\t';
    };
    for (const Duration time : {frame.start, frame.end}) { // in microseconds, with three decimals
        addNumber(time.count() / 1000);
        char* point = --end;
        addNumber(1000 + time.count() % 1000);
        *point = '.';
    }
    addNumber(frame.sender.value());
    addWord(keyword(frame.kind));
    addNumber(frame.destination.value());
    addNumber(qint64(frame.length));
    if (frame.status)
        addWord(frame.status);
    end[-1] = '\n';

    m_text.append(line.data(), end);
    if (m_text.size() >= 65536)
        flush();
}

void FramePrinter::flush()
{
    if (!m_text.empty())
        print(m_text);
    m_text.clear();
}

} // namespace arcscope::cli
