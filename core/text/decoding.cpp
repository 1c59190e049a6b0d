#include "core/text/decoding.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/platform/code_pages.h"

#include <QStringDecoder>

#include <atomic>

namespace arcscope::text {

namespace {

std::atomic<const Encoding*> encodingNamedByUser = nullptr;

QStringConverter::Encoding unicodeFormOf(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // Files like ours open with ASCII, so UTF-16 shows as a zero in every other byte.
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return QStringConverter::Utf16LE;
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)
        return QStringConverter::Utf16BE;
    return QStringConverter::Utf8;
}

QString placeOfFirstBadCharacter(const QString& text, const QString& fileName)
{
    const QString before = text.left(text.indexOf(QChar::ReplacementCharacter));
    return fileName + ':' + QString::number(1 + std::max(before.count('\n'), before.count('\r')));
}

platform::ConvertedText convertFrom(const Encoding& encoding, const QByteArray& bytes,
                                    const QString& fileName)
{
    if (const auto converted = platform::fromCodePage(encoding.codePage, bytes))
        return *converted;
    throw Error(Error::Kind::Input, Tr::tr("This system has no converter for %1.").arg(encoding.name),
                Tr::tr("Save the file as UTF-8."))
        .at(fileName);
}

DecodedText decodeAsNamed(const Encoding& encoding, const QByteArray& bytes, const QString& fileName)
{
    const platform::ConvertedText converted = convertFrom(encoding, bytes, fileName);
    if (!converted.isValid) {
        throw Error(Error::Kind::Input, Tr::tr("This line is not in %1.").arg(encoding.title()),
                    Tr::tr("Choose another encoding, or save the file as UTF-8."))
            .at(placeOfFirstBadCharacter(converted.text, fileName));
    }
    return {converted.text, &encoding};
}

DecodedText decodeByLocale(const QByteArray& bytes, const QString& fileName)
{
    const Encoding* encoding = &encodingOfUser();
    platform::ConvertedText converted = convertFrom(*encoding, bytes, fileName);
    if (!converted.isValid && encoding != &westernEncoding()) {
        encoding = &westernEncoding();
        converted = convertFrom(*encoding, bytes, fileName);
    }
    return {converted.text, encoding,
            Tr::tr("%1 is not UTF-8, so %2 was assumed. If its text looks wrong, name its encoding with "
                   "--encoding (such as Shift-JIS, GBK or Windows-1251), or save it as UTF-8.")
                .arg(fileName, encoding->title())};
}

DecodedText decodeCharacters(const QByteArray& bytes, const QString& fileName, const Encoding* named)
{
    constexpr QByteArrayView utf8Mark("\xEF\xBB\xBF");
    const QStringConverter::Encoding form = unicodeFormOf(bytes);
    QStringDecoder decoder(form, QStringConverter::Flag::Stateless);
    DecodedText unicode{decoder(bytes)};
    const bool isMarked = form != QStringConverter::Utf8 || bytes.startsWith(utf8Mark);
    if (decoder.hasError() && form == QStringConverter::Utf8) {
        // An editor may have added such text to a file that has the mark.
        const QByteArray rest = bytes.mid(isMarked ? utf8Mark.size() : 0);
        return named ? decodeAsNamed(*named, rest, fileName) : decodeByLocale(rest, fileName);
    }
    if (decoder.hasError() || !unicode.text.isValidUtf16()) {
        const QList<uint> repaired = unicode.text.toUcs4();
        unicode.text = QString::fromStdU32String({repaired.begin(), repaired.end()});
        unicode.note =
            Tr::tr("Some bytes of %1 are not valid %2, and were replaced.").arg(fileName, decoder.name());
    } else if (named && !isMarked && unicode.text.size() != bytes.size()) {
        unicode.note =
            Tr::tr("%1 is valid UTF-8, so it was read as that and not as %2.").arg(fileName, named->name);
    }
    return unicode;
}

} // namespace

void setNamedEncoding(const Encoding* encoding)
{
    encodingNamedByUser = encoding;
}

const Encoding* namedEncoding()
{
    return encodingNamedByUser;
}

QString encodingOptionHelp()
{
    return Tr::tr("The encoding of text files that are not Unicode, such as Shift-JIS, GBK or Windows-1251. "
                  "By default the locale suggests one");
}

DecodedText decode(const QByteArray& bytes, const QString& fileName, const Encoding* named)
{
    DecodedText decoded = decodeCharacters(bytes, fileName, named);
    if (decoded.text.contains(QChar::Null))
        throw Error(Error::Kind::Input, Tr::tr("This is not a text file.")).at(fileName);

    // In one pass, because QString::replace() moves the rest of the text again and again.
    constexpr QChar dosEndOfFile(0x1A);
    QString tidy;
    tidy.reserve(decoded.text.size());
    for (QChar previous; const QChar c : std::as_const(decoded.text)) {
        if (c != QChar::ByteOrderMark && c != dosEndOfFile && (c != '\n' || previous != '\r'))
            tidy += c == '\r' ? QChar('\n') : c;
        previous = c;
    }
    decoded.text = tidy;
    return decoded;
}

} // namespace arcscope::text
