// The ARCNET controllers that Arcscope knows.
#pragma once

#include "core/arcnet/line_settings.h"

namespace arcscope::chip {

enum class Model : std::uint8_t { Com20022, Com20020, Com20051 };

inline constexpr std::array allModels{Model::Com20022, Model::Com20020, Model::Com20051};

// The word used in options and files: "com20022".
QString keyword(Model model);

// For people: "COM20022".
QString title(Model model);

// Reads what people type, also as printed on the package: "COM20022I", "20020".
// Throws an input Error otherwise.
Model parseModel(const QString& text);

arcnet::DataRate topRate(Model model);

} // namespace arcscope::chip
