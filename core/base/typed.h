// Reads values as people type them, in options, files and form fields alike.
// Each function throws an input Error that quotes the text; the caller adds the place with Error::at().
#pragma once

#include "core/base/bytes.h"
#include "core/base/time.h"

#include <QStringList>

#include <optional>

namespace arcscope::typed {

// A number and whatever follows it, in lower case: "2,5 Mbps" gives 2.5 and "mbps".
struct Quantity {
    double value = 0;
    QString unit;
    // "1,250" or "1.250" is 1.25 in one country and 1250 in another. This is the second reading.
    std::optional<double> asThousands;
};
std::optional<Quantity> quantity(const QString& text);

// "42", "0x2A", "2Ah", "10_000".
qint64 integer(const QString& text, qint64 minimum, qint64 maximum);

// "-21.5", "0,01", "1e-3", "0x2A".
double real(const QString& text);

// "0.001", "0,001", "1e-3", "0.1 %".
double probability(const QString& text);

// "500us", "10 ms", "1,5s", "2min", "8h", "1h 30min". A bare number counts seconds.
Duration duration(const QString& text);

// "100MB", "1,5 G", "64 KiB". A bare number counts bytes, and k, M and G are powers of 1000.
std::uint64_t byteSize(const QString& text);

// "cd82", "CD 82", "cd:82", "0xCD, 0x82".
Bytes hexBytes(const QString& text);

// "true", "yes", "on", "1" and their opposites.
bool boolean(const QString& text);

// The index of the choice meant. Letter case, spaces, hyphens and underscores do not matter.
qsizetype choice(const QString& text, const QStringList& choices);

// The form in which choice() compares words.
QString folded(const QString& text);

// Levenshtein's distance, except that swapping two neighbouring letters counts as one edit.
qsizetype editDistance(const QString& a, const QString& b);

// The choice that differs from the text by a small typo, or an empty string.
QString nearest(const QString& text, const QStringList& choices);

// "Did you mean ...?" where one choice is near, and the list of them otherwise.
QString suggestion(const QString& text, const QStringList& choices);

} // namespace arcscope::typed
