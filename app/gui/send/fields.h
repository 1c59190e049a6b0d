// The small fields of the Send view's forms.
#pragma once

#include "core/base/error.h"

#include <QLineEdit>

#include <optional>

namespace arcscope::gui {

// Its name is also its label in labelledRow().
QLineEdit* makeField(const QString& name, const QString& text = {}, const QString& placeholder = {});

// A row of these widgets, with a label before each field.
QLayout* labelledRow(std::initializer_list<QWidget*> widgets);

// What the function makes of the text. An Error that it throws is given the field's name.
template <typename Parse>
auto parsedField(const QLineEdit* field, Parse parse)
{
    try {
        return parse(field->text());
    } catch (const Error& error) {
        throw error.at(field->accessibleName());
    }
}

// The same for a field that may be left empty.
template <typename Parse>
auto optionalField(const QLineEdit* field, Parse parse)
{
    return field->text().trimmed().isEmpty() ? std::nullopt : std::optional(parsedField(field, parse));
}

} // namespace arcscope::gui
