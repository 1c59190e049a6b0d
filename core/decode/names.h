// The names of an enumeration's values. They are a protocol's own words, so they are not translated.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace arcscope::decode {

struct Name {
    std::uint32_t value;
    std::string_view text;
};

struct Names {
    std::span<const Name> entries; // in ascending order of value

    // Empty when the value has no name.
    std::string_view of(std::uint64_t value) const
    {
        const auto found = std::ranges::lower_bound(entries, value, {}, &Name::value);
        return found != entries.end() && found->value == value ? found->text : std::string_view();
    }

    std::optional<std::uint32_t> valueOf(std::string_view text) const
    {
        const auto found = std::ranges::find(entries, text, &Name::text);
        return found == entries.end() ? std::nullopt : std::optional(found->value);
    }
};

} // namespace arcscope::decode
