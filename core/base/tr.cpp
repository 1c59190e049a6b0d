#include "core/base/tr.h"

#include "core/base/language.h"
#include "core/base/phrases.h"

#include <algorithm>
#include <string>

namespace arcscope {

namespace {

// The last two folders of the path, since the compiler may have been given any path to the file.
std::string contextOf(const std::source_location& caller)
{
    std::string_view folder = caller.file_name();
    constexpr std::string_view separators = "/\\";
    folder = folder.substr(0, folder.find_last_of(separators));
    const std::size_t parentEnd = folder.find_last_of(separators);
    std::string context(folder.substr(folder.substr(0, parentEnd).find_last_of(separators) + 1));
    std::ranges::replace(context, '\\', '/');
    return context;
}

// Qt chooses the plural form by an int. Its rules look at small numbers and at the last digits, which this
// keeps.
int pluralSelector(quint64 count)
{
    constexpr quint64 million = 1'000'000;
    return int(count < million ? count : million + count % million);
}

} // namespace

QString Tr::tr(const char* text, const char* disambiguation, std::source_location caller)
{
    return translation(contextOf(caller).c_str(), text, disambiguation, -1);
}

QString Tr::tr(const char* text, const char* disambiguation, quint64 count, std::source_location caller)
{
    QString form = translation(contextOf(caller).c_str(), text, disambiguation, pluralSelector(count));
    if (form.contains(u"%Ln"))
        form.replace("%Ln", groupedNumber(count));
    return form.replace("%n", QString::number(count));
}

} // namespace arcscope
