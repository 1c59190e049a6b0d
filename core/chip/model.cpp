#include "core/chip/model.h"

#include "core/base/typed.h"

#include <QRegularExpression>

namespace arcscope::chip {

QString keyword(Model model)
{
    constexpr std::array words{"com20022", "com20020", "com20051"};
    return words[std::size_t(model)];
}

QString title(Model model)
{
    return keyword(model).toUpper();
}

Model parseModel(const QString& text)
{
    // The letters after the number give the temperature range, voltage, package and revision.
    static const QRegularExpression partNumber(R"(^(?:com)?(200(?:20|22|51))(?:[a-z+][a-z\d.]*)?$)");
    QStringList words;
    for (const Model model : allModels)
        words << keyword(model);
    const QRegularExpressionMatch part = partNumber.match(typed::folded(text));
    return allModels[typed::choice(part.hasMatch() ? "com" + part.captured(1) : text, words)];
}

arcnet::DataRate topRate(Model model)
{
    return model == Model::Com20022 ? arcnet::DataRate::Mbit10 : arcnet::DataRate::Mbit5;
}

} // namespace arcscope::chip
