// Works out from the first lines of a CSV file where its samples are, and what its columns mean.
#pragma once

#include <QStringList>

#include <optional>
#include <string_view>
#include <vector>

namespace arcscope::line {

constexpr std::size_t maxCsvHeaderSize = 64 << 10;

struct CsvLayout {
    QString format;
    char separator = ',';
    std::size_t headerSize = 0; // the bytes before the first row of samples
    int headerLines = 0;

    std::optional<std::size_t> timeColumn; // without one, the rows are counted
    double secondsPerUnit = 1;
    std::optional<double> sampleRate; // where the file states it

    std::size_t firstChannelColumn = 0;
    QStringList channels;
    std::vector<double> voltsPerUnit;
    bool isLogic = false; // a logic analyzer's, with only 0, 1 and X so far
};

// Nothing where there is no row of numbers under a heading that names a time. The text is not UTF-16.
std::optional<CsvLayout> findCsvLayout(std::string_view head);

bool isUtf16(std::string_view head);
bool looksLikeSampleCsv(std::string_view head);

} // namespace arcscope::line
