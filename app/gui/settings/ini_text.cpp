#include "app/gui/settings/ini_text.h"

#include <QDataStream>
#include <QIODevice>

namespace arcscope::gui {

namespace {

QString iniKey(const QString& key)
{
    QString text;
    for (const QChar c : key) {
        if (c == '/')
            text += '\\';
        else if (c.unicode() < 0x80 && (c.isLetterOrNumber() || c == '_' || c == '-' || c == '.'))
            text += c;
        else
            text += QString::asprintf(c.unicode() > 0xFF ? "%%U%04X" : "%%%02X", unsigned(c.unicode()));
    }
    return text;
}

// A hexadecimal escape takes all the digits that follow it, so those are escaped too.
QString iniString(const QString& value, bool isBinary = false)
{
    QString text;
    bool followsEscape = false;
    for (const QChar c : value) {
        const bool isDigit = QLatin1StringView("0123456789abcdefABCDEF").contains(c);
        followsEscape = c.unicode() < 0x20 || c.isSurrogate() || (isBinary && c.unicode() >= 0x7F)
            || (followsEscape && isDigit);
        if (followsEscape)
            text += "\\x" + QString::number(c.unicode(), 16);
        else
            text += c == '"' || c == '\\' ? QString('\\') + c : QString(c);
    }
    const bool needsQuotes =
        text != text.trimmed() || text.contains(';') || text.contains(',') || text.contains('=');
    return needsQuotes ? '"' + text + '"' : text;
}

QString iniText(const QString& value)
{
    return iniString(value.startsWith('@') ? '@' + value : value);
}

QString iniBytes(const QString& type, const QByteArray& bytes)
{
    return iniString('@' + type + '(' + QString::fromLatin1(bytes.constData(), bytes.size()) + ')', true);
}

QString iniValue(const QVariant& value)
{
    switch (value.typeId()) {
    case QMetaType::UnknownType: return "@Invalid()";
    case QMetaType::QByteArray: return iniBytes("ByteArray", value.toByteArray());
    case QMetaType::QStringList: {
        QStringList items;
        for (const QString& item : value.toStringList())
            items << iniText(item);
        return items.isEmpty() ? iniValue({}) : items.join(", ");
    }
    default: break;
    }
    if (value.canConvert<QString>())
        return iniText(value.toString());
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setVersion(QDataStream::Qt_4_0);
    stream << value;
    return iniBytes("Variant", bytes);
}

} // namespace

QByteArray toIniText(const QVariantMap& settings)
{
    QMap<QString, QString> sections;
    for (const auto& [key, value] : settings.asKeyValueRange()) {
        const qsizetype slash = key.indexOf('/');
        sections[slash < 0 ? QString() : key.left(slash)] +=
            iniKey(key.mid(slash + 1)) + '=' + iniValue(value) + '\n';
    }
    QStringList parts;
    for (const auto& [name, lines] : sections.asKeyValueRange()) {
        const bool isReserved = name.compare("General", Qt::CaseInsensitive) == 0;
        parts << '[' + (name.isEmpty() ? "General" : (isReserved ? "%" : "") + iniKey(name)) + "]\n" + lines;
    }
    return parts.join('\n').toUtf8();
}

} // namespace arcscope::gui
