// In the JSON that Arcscope prints, what is not known is null.
#pragma once

#include <QJsonValue>

#include <concepts>
#include <optional>

namespace arcscope {

inline QJsonValue orNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

template <std::integral Number>
QJsonValue orNull(const std::optional<Number>& number)
{
    return number ? QJsonValue(qint64(*number)) : QJsonValue();
}

} // namespace arcscope
