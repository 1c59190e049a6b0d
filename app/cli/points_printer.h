// Prints BACnet devices and their objects, for `points` and `bacnet scan`.
#pragma once

#include "app/cli/command.h"
#include "core/points/catalog.h"

#include <QJsonObject>

namespace arcscope::cli {

// --format and --json, for a list.
class FormatOption {
public:
    enum Format : std::uint8_t { Text, Csv, Json };

    void declare(Options& options);
    void check() const; // throws an input Error if they disagree
    Format get() const { return m_json ? Json : m_format.value_or(Text); }

private:
    std::optional<Format> m_format;
    bool m_json = false;
};

// JSON also gets the keys of `more`.
void printPoints(const points::Catalog& catalog, FormatOption::Format format, const QJsonObject& more);

} // namespace arcscope::cli
