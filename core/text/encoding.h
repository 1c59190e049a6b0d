// The encodings from before Unicode in which people still save text, and which of them a locale suggests.
#pragma once

#include <QString>

#include <span>

namespace arcscope::text {

struct Encoding {
    int codePage;        // Windows' number
    const char* name;    // "Shift-JIS"
    const char* script;  // untranslated
    const char* aliases; // separated by spaces
    const char* locales; // whose Windows saves in it, as languages or as "zh_TW"

    QString title() const; // "Shift-JIS (Japanese)"
};

std::span<const Encoding> allEncodings();
const Encoding& westernEncoding(); // Windows-1252

// "Shift-JIS", "sjis", "cp932", "932". Nothing for "auto" and for the forms of Unicode, which need no naming.
// Throws an input Error that lists the encodings.
const Encoding* parseEncoding(const QString& name);

// For a locale such as "ja_JP.UTF-8", "ru_RU.KOI8-R" or "zh-TW". It need not be installed.
const Encoding& encodingOfLocale(const QString& locale);

// For the user's locale, from LC_ALL, LC_CTYPE, LANG and LANGUAGE.
const Encoding& encodingOfUser();

} // namespace arcscope::text
