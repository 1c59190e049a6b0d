// Prints BACnet devices and their objects, for `points` and `bacnet scan`.
#pragma once

#include "app/cli/command.h"
#include "core/points/catalog.h"

#include <QJsonObject>

namespace arcscope::cli {

class PointsPrinter {
public:
    enum class Format : std::uint8_t { Text, Csv, Json };

    void declare(Options& options); // --format and --json
    void check() const;             // throws an input Error if they disagree
    Format format() const { return m_json ? Format::Json : m_format.value_or(Format::Text); }

    // JSON also gets the keys of `more`.
    void print(const points::Catalog& catalog, const QJsonObject& more) const;

private:
    std::optional<Format> m_format;
    bool m_json = false;
};

} // namespace arcscope::cli
