// The settings, for the widgets that remember their state.
#pragma once

#include "app/gui/settings/user_settings.h"
