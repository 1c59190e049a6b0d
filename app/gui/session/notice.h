// Something that the user should be told. Session::notify() is the one route for it.
#pragma once

#include "app/gui/theme/theme.h"
#include "core/base/error.h"

#include <functional>

namespace arcscope::gui {

struct Notice {
    Tone tone = Tone::Accent; // Accent for information, Warning or Error
    QString text;
    QString actionText; // of a button, if there is something to be done
    std::function<void()> action;
    QString topic; // if set, it takes the place of the last notice on the same topic

    static Notice of(const Error& error) { return {Tone::Error, error.text()}; }
};

} // namespace arcscope::gui
