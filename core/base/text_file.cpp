#include "core/base/text_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QFile>
#include <QFileInfo>
#include <QLocale>
#include <QSaveFile>
#include <QStringDecoder>

namespace arcscope {

namespace {

QStringConverter::Encoding guessEncoding(const QByteArray& bytes)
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

// Latin-1, with letters and punctuation in place of its second block of control codes.
QString fromWindows1252(const QByteArray& bytes)
{
    constexpr QStringView block = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = block[letter.unicode() - 0x80];
    }
    return text;
}

} // namespace

QByteArray readSmallFile(const QString& path, qsizetype limit)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(Error::Kind::Input, Tr::tr("The file does not exist.")).at(path);
    if (info.isDir())
        throw Error(Error::Kind::Input, Tr::tr("This is a folder, not a file.")).at(path);

    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.read(limit + 1) : QByteArray();
    if (file.error() != QFile::NoError)
        throw Error(Error::Kind::Input, Tr::tr("The file cannot be read: %1.").arg(file.errorString()))
            .at(path);
    if (bytes.size() > limit) {
        throw Error(Error::Kind::Input,
                    Tr::tr("The file is larger than %1.").arg(QLocale::c().formattedDataSize(limit, 0)),
                    Tr::tr("Is it the right file?"))
            .at(path);
    }
    return bytes;
}

void writeSmallFile(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        throw Error(Error::Kind::Disk, Tr::tr("%1 could not be written: %2.").arg(path, file.errorString()));
}

QString decodeText(const QByteArray& bytes, const QString& fileName)
{
    const QStringConverter::Encoding encoding = guessEncoding(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (decoder.hasError() && encoding == QStringConverter::Utf8)
        text = fromWindows1252(bytes);
    if (text.contains(QChar::Null))
        throw Error(Error::Kind::Input, Tr::tr("This is not a text file.")).at(fileName);

    constexpr QChar dosEndOfFile(0x1A);
    text.remove(QChar::ByteOrderMark).remove(dosEndOfFile);
    return text.replace("\r\n", "\n").replace('\r', '\n');
}

} // namespace arcscope
