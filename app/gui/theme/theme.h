// The colours and fonts of the whole window, light and dark.
#pragma once

#include <QColor>
#include <QFont>

namespace arcscope::gui {

enum class Theme { System, Light, Dark };

// Widgets receive a QEvent::PaletteChange.
void applyTheme(Theme theme);

// The user's choice, which is kept in the settings. Choosing also applies it.
Theme chosenTheme();
void chooseTheme(Theme theme);

// What a colour means. The hues stay apart under the common kinds of colour blindness,
// and even so a tone always comes with a word or a shape.
enum class Tone { Plain, Muted, Accent, Good, Warning, Error, Emulated };

QColor colour(Tone tone);
QColor wash(Tone tone); // a background on which both plain text and the tone itself can be read
QColor ruleColour();    // borders and grid lines

// For bytes, at the size of the window's own font.
QFont fixedFont();

} // namespace arcscope::gui
