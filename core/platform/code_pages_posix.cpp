#include "core/platform/code_pages.h"

#include <QScopeGuard>
#include <QSysInfo>

#include <array>
#include <cerrno>
#include <cstdint>

#include <iconv.h>

namespace arcscope::platform {

namespace {

QByteArray iconvNameOf(int codePage)
{
    constexpr int iso8859 = 28590; // plus the part's number
    switch (codePage) {
    case 10000: return "MACINTOSH";
    case 20866: return "KOI8-R";
    case 21866: return "KOI8-U";
    case 51932: return "EUC-JP";
    case 54936: return "GB18030";
    default:
        return codePage > iso8859 && codePage <= iso8859 + 16
            ? "ISO-8859-" + QByteArray::number(codePage - iso8859)
            : "CP" + QByteArray::number(codePage);
    }
}

} // namespace

std::optional<ConvertedText> fromCodePage(int codePage, QByteArrayView bytes)
{
    iconv_t converter = iconv_open(QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "UTF-16LE" : "UTF-16BE",
                                   iconvNameOf(codePage).constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const auto close = qScopeGuard([converter] { iconv_close(converter); });

    ConvertedText result;
    result.text.reserve(bytes.size());
    std::array<QChar, 1024> buffer;
    // Gives errno, or 0. Without input it gives up a letter that was held back in case an accent followed.
    const auto convert = [&](char** input, std::size_t* inputLeft) {
        char* output = reinterpret_cast<char*>(buffer.data());
        std::size_t room = sizeof buffer;
        const int failure = iconv(converter, input, inputLeft, &output, &room) == std::size_t(-1) ? errno : 0;
        result.text.append(buffer.data(), qsizetype((sizeof buffer - room) / sizeof(QChar)));
        return failure;
    };
    char* input = const_cast<char*>(bytes.data()); // iconv() does not write to it
    for (auto left = std::size_t(bytes.size()); left > 0;) {
        if (const int failure = convert(&input, &left); failure == 0 || failure == E2BIG)
            continue;
        convert(nullptr, nullptr);
        result.text += QChar::ReplacementCharacter;
        result.isValid = false;
        if (left > 0) { // some converters have consumed the bad byte
            ++input;
            --left;
        }
    }
    convert(nullptr, nullptr);
    return result;
}

} // namespace arcscope::platform
