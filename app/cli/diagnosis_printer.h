// Prints a diagnosis on standard output, for people or for programs.
#pragma once

#include "core/analysis/diagnosis.h"

#include <QJsonObject>

namespace arcscope::cli {

void printDiagnosis(const analysis::Diagnosis& diagnosis);
QJsonObject toJson(const analysis::Diagnosis& diagnosis);

} // namespace arcscope::cli
