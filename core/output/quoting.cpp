#include "core/output/quoting.h"

#include "core/base/printable.h"
#include <QString>

namespace arcscope::output {

void appendCsvCell(std::string& out, std::string_view text)
{
    constexpr auto none = std::string_view::npos;
    const bool negativeNumber = text.starts_with('-') && text.find_first_not_of("0123456789.", 1) == none;
    const bool formula = text.substr(0, 1).find_first_of("=+-@\t\r") != none && !negativeNumber;
    if (!formula && text.find_first_of(",;\"\r\n") == none) {
        out += text;
        return;
    }
    out += formula ? "\"'" : "\"";
    for (const char c : text)
        out.append(c == '"' ? 2 : 1, c);
    out += '"';
}

void appendJsonString(std::string& out, std::string_view text)
{
    const std::size_t start = out.size();
    out += '"';
    for (const char c : text) {
        if (std::uint8_t(c) < 0x20)
            out.append(c < 0x10 ? "\\u000" : "\\u001").push_back("0123456789abcdef"[c & 0xF]);
        else if (c == '"' || c == '\\')
            out.append(1, '\\').push_back(c);
        else
            out += c;
    }
    out += '"';
    if (std::ranges::any_of(text, [](char c) { return std::uint8_t(c) > '~'; }))
        out.replace(start, std::string::npos, withJsonEscapes(std::string_view(out).substr(start)));
}

std::string withJsonEscapes(std::string_view json)
{
    QString escaped;
    for (const QChar c : QString::fromUtf8(json.data(), qsizetype(json.size()))) {
        if (c > u'~' && !c.isSurrogate() && isUnprintable(c.unicode()))
            escaped += QString("\\u%1").arg(uint(c.unicode()), 4, 16, QChar('0'));
        else
            escaped += c;
    }
    return escaped.toStdString();
}

} // namespace arcscope::output
