// A register and its fields, as lines of a listing and as JSON.
#pragma once

#include "core/base/bytes.h"
#include "core/chip/normal_bits.h"

#include <QJsonArray>
#include <QJsonObject>

namespace arcscope::cli {

inline QString registerLine(const chip::Register& reg, const QString& value, const QString& meaning)
{
    return (reg.place().leftJustified(5) + reg.title.leftJustified(22) + value.leftJustified(6) + meaning)
        .trimmed();
}

inline QString registerLine(chip::Model model, const chip::Register& reg, const chip::RegisterValues& values)
{
    return registerLine(reg, hexByte(values[reg.id]), summarize(model, reg.id, values));
}

// A line for each field with what its value means, and below it whether that is normal.
inline QStringList fieldLines(chip::Model model, const chip::Register& reg,
                              const chip::RegisterValues& values, const std::vector<chip::BitMark>& marks)
{
    QStringList lines;
    for (const chip::Field* field : reg.fieldsOf(model, values)) {
        const int value = field->valueIn(values[reg.id]);
        if (field->mask == 0xFF)
            continue;
        lines += QString("       %1 %2 %3     %4: %5")
                     .arg(field->bitNumbers().leftJustified(3), field->name.leftJustified(15),
                          QString::number(value), field->title, field->meaning(value));
        if (const chip::BitMark* mark = findMark(marks, reg.id, field->mask))
            lines += QString(33, ' ') + describe(*mark);
    }
    return lines;
}

inline QJsonArray marksAsJson(const std::vector<chip::BitMark>& marks)
{
    QJsonArray array;
    for (const chip::BitMark& mark : marks) {
        array.append(QJsonObject{{"register", registerOf(mark.reg).key},
                                 {"bit", mark.name},
                                 {"normal", mark.isNormal},
                                 {"reason", mark.reason}});
    }
    return array;
}

} // namespace arcscope::cli
