#include "core/text/encoding.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QLocale>
#include <QRegularExpression>

namespace arcscope::text {

namespace {

// clang-format off
constexpr Encoding encodingTable[] = {
    {1252, "Windows-1252", QT_TR_NOOP("Western European"), "latin1 iso88591", ""},
    {1250, "Windows-1250", QT_TR_NOOP("Central European"), "", "bs cs hr hu pl ro sk sl sq tk sr@latin"},
    {1251, "Windows-1251", QT_TR_NOOP("Cyrillic"), "", "ba be bg kk ky mk mn ru sr tg tt uk uz@cyrillic"},
    {1253, "Windows-1253", QT_TR_NOOP("Greek"), "", "el"},
    {1254, "Windows-1254", QT_TR_NOOP("Turkish"), "latin5 iso88599", "az tr uz"},
    {1255, "Windows-1255", QT_TR_NOOP("Hebrew"), "iso88598", "he iw yi"},
    {1256, "Windows-1256", QT_TR_NOOP("Arabic"), "", "ar fa ug ur"},
    {1257, "Windows-1257", QT_TR_NOOP("Baltic"), "", "et lt lv"},
    {1258, "Windows-1258", QT_TR_NOOP("Vietnamese"), "", "vi"},
    {874, "Windows-874", QT_TR_NOOP("Thai"), "tis620", "th"},
    {932, "Shift-JIS", QT_TR_NOOP("Japanese"), "sjis windows31j mskanji", "ja"},
    {51932, "EUC-JP", QT_TR_NOOP("Japanese"), "ujis", ""},
    {936, "GBK", QT_TR_NOOP("Simplified Chinese"), "gb2312 euccn", "zh"},
    {54936, "GB18030", QT_TR_NOOP("Simplified Chinese"), "", ""},
    {950, "Big5", QT_TR_NOOP("Traditional Chinese"), "", "zh_TW zh_HK zh_MO zh_Hant"},
    {949, "Windows-949", QT_TR_NOOP("Korean"), "euckr uhc", "ko"},
    {28592, "ISO-8859-2", QT_TR_NOOP("Central European"), "latin2", ""},
    {28595, "ISO-8859-5", QT_TR_NOOP("Cyrillic"), "", ""},
    {28597, "ISO-8859-7", QT_TR_NOOP("Greek"), "", ""},
    {28605, "ISO-8859-15", QT_TR_NOOP("Western European"), "latin9", ""},
    {20866, "KOI8-R", QT_TR_NOOP("Cyrillic"), "", ""},
    {21866, "KOI8-U", QT_TR_NOOP("Cyrillic"), "", ""},
    {437, "CP437", QT_TR_NOOP("American DOS"), "", ""},
    {850, "CP850", QT_TR_NOOP("Western European DOS"), "", ""},
    {852, "CP852", QT_TR_NOOP("Central European DOS"), "", ""},
    {866, "CP866", QT_TR_NOOP("Cyrillic DOS"), "", ""},
    {10000, "MacRoman", QT_TR_NOOP("Western European Macintosh"), "macintosh", ""},
};
// clang-format on

QString lettersAndDigits(const QString& name)
{
    static const QRegularExpression other("[^a-z0-9]");
    return name.normalized(QString::NormalizationForm_KC).toLower().remove(other);
}

bool isAmong(const QString& word, const char* words)
{
    return !word.isEmpty() && QString(words).split(' ').contains(word);
}

const Encoding* findEncoding(const QString& name)
{
    static const QRegularExpression numberPrefix("^(cp|codepage|windows|win|ms|ibm)");
    const QString word = lettersAndDigits(name);
    const int number = QString(word).remove(numberPrefix).toInt();
    const auto* found = std::ranges::find_if(encodingTable, [&](const Encoding& each) {
        return each.codePage == number || lettersAndDigits(each.name) == word || isAmong(word, each.aliases);
    });
    return found == std::end(encodingTable) ? nullptr : found;
}

bool namesLanguage(const QString& locale)
{
    return !locale.isEmpty() && locale != "POSIX" && locale.section('.', 0, 0) != "C";
}

} // namespace

QString Encoding::title() const
{
    return QString("%1 (%2)").arg(name, Tr::tr(script));
}

std::span<const Encoding> allEncodings()
{
    return encodingTable;
}

const Encoding& westernEncoding()
{
    return encodingTable[0];
}

const Encoding* parseEncoding(const QString& name)
{
    if (const Encoding* encoding = findEncoding(name))
        return encoding;
    if (isAmong(lettersAndDigits(name), "auto utf8 utf16 utf16le utf16be utf32"))
        return nullptr;
    QStringList names;
    for (const Encoding& each : encodingTable)
        names << each.name;
    throw Error(Error::Kind::Input, Tr::tr("\"%1\" is not an encoding that Arcscope knows.").arg(name),
                Tr::tr("It recognises UTF-8 and UTF-16 by itself, and also knows %1.").arg(names.join(", ")));
}

const Encoding& encodingOfLocale(const QString& locale)
{
    static const QRegularExpression form(R"(^([a-z]*)(?:[_-]([A-Za-z]+))?[^.@]*(?:\.([^@]*))?(@.*)?)");
    const QRegularExpressionMatch parts = form.match(locale);
    if (const Encoding* own = findEncoding(parts.captured(3)))
        return *own;
    const QString language = parts.captured(1);
    const QString withModifier = parts.hasCaptured(4) ? language + parts.captured(4) : QString();
    for (const QString& key : QStringList{withModifier, language + '_' + parts.captured(2), language}) {
        for (const Encoding& each : encodingTable) {
            if (isAmong(key, each.locales))
                return each;
        }
    }
    return westernEncoding();
}

const Encoding& encodingOfUser()
{
    QString locale;
    for (const char* variable : {"LC_ALL", "LC_CTYPE", "LANG"}) {
        if (!namesLanguage(locale))
            locale = qEnvironmentVariable(variable);
    }
    // Many who want their own language leave the rest of the locale in English.
    const QString preferred = qEnvironmentVariable("LANGUAGE").section(':', 0, 0, QString::SectionSkipEmpty);
    if (namesLanguage(preferred) && (!namesLanguage(locale) || locale.startsWith("en")))
        locale = preferred;
    return encodingOfLocale(locale.isEmpty() ? QLocale::system().name() : locale);
}

} // namespace arcscope::text
