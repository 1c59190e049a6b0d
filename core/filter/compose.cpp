#include "core/filter/compose.h"

#include "core/decode/field_text.h"
#include "core/filter/literal.h"

#include "core/base/printable.h"
#include <QLocale>
#include <QRegularExpression>

namespace arcscope::filter {

namespace {

QString quotedBytes(std::string_view bytes)
{
    const QString text = QString::fromUtf8(bytes);
    if (text.toStdString() == bytes)
        return quoted(text);
    return "\"\\x"
        + QString::fromLatin1(QByteArray(bytes.data(), qsizetype(bytes.size())).toHex(' '))
              .replace(" ", "\\x")
        + '"';
}

QString literalFor(const decode::Dissection& dissection, const decode::Value& value)
{
    const Type type = Type::of(value.field);
    std::string buffer;
    const Datum datum = datumOf(dissection, value, buffer);
    if (type.kind == Kind::Text)
        return quotedBytes(std::get<std::string_view>(datum));
    if (type.kind == Kind::Bytes)
        return dissection.bytes(value).empty()    ? quoted({})
            : dissection.bytes(value).size() == 1 ? "0x" + toHex(dissection.bytes(value))
                                                  : toHex(dissection.bytes(value), ':');
    if (type.holdsNodes())
        return QString::number(value.number);
    if (type.field->type == decode::FieldType::Double)
        return QString::number(value.real(), 'g', QLocale::FloatingPointShortest);

    std::string text;
    appendReadable(text, dissection, value);
    QString readable = QString::fromStdString(text);
    if (type.field->type == decode::FieldType::CalendarTime
        || (type.field->names && namedValue(readable, type) == value.signedNumber()))
        return quoted(readable);
    if (type.kind == Kind::Real)
        return readable;
    text.clear();
    appendValue(text, dissection, value);
    return QString::fromStdString(text);
}

} // namespace

QString nameOf(decode::Field field)
{
    return QString::fromUtf8(infoOf(field).name);
}

QString quoted(const QString& text)
{
    QString result = "\"";
    for (const QChar character : text) {
        if (character == '"' || character == '\\')
            result += '\\';
        if (!character.isSurrogate() && isUnprintable(character.unicode()))
            result += QString("\\u%1").arg(uint(character.unicode()), 4, 16, QChar('0'));
        else
            result += character;
    }
    return result + '"';
}

QString testFor(const decode::Dissection& dissection, const decode::Value& value)
{
    if (value.field == decode::Field::MessageSignal) {
        const messages::Signal& signal = dissection.signalOf(value);
        const messages::Raw raw = dissection.rawOf(value);
        const QString literal =
            signal.names.contains(std::int64_t(raw)) && signal.rawNamed(signal.typedText(raw)) == raw
            ? quoted(signal.typedText(raw))
            : signal.isWhole() || signal.scaling.isNone()
            ? signal.numberText(raw)
            : QString::number(signal.valueOf(raw), 'g', QLocale::FloatingPointShortest);
        return dissection.message()->name + '.' + signal.name + " == " + literal;
    }
    const QString name = nameOf(value.field);
    return Type::of(value.field).isLayer() ? name : name + " == " + literalFor(dissection, value);
}

QString testForPair(arcnet::NodeId one, arcnet::NodeId other)
{
    return QString("arcnet.addr == %1 && arcnet.addr == %2").arg(one.toString(), other.toString());
}

QString both(const QString& one, const QString& other)
{
    if (one.trimmed().isEmpty() || other.trimmed().isEmpty())
        return (one + other).trimmed();
    static const QRegularExpression weaker(R"(\|\||\^\^|\bx?or\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    const auto guarded = [](const QString& part) { return part.contains(weaker) ? '(' + part + ')' : part; };
    return guarded(one) + " && " + guarded(other);
}

QString either(const QString& one, const QString& other)
{
    return one.trimmed().isEmpty() || other.trimmed().isEmpty() ? (one + other).trimmed()
                                                                : one + " || " + other;
}

QString opposite(const QString& filter)
{
    return std::ranges::all_of(filter, isWordCharacter) ? '!' + filter : "!(" + filter + ')';
}

} // namespace arcscope::filter
