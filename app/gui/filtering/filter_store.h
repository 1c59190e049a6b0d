// The filters that the user keeps in their settings: the recent ones, the saved ones and the colouring rules.
#pragma once

#include "app/gui/theme/theme.h"

#include <QStringList>

namespace arcscope::gui {

struct NamedFilter {
    QString name;
    QString text;

    // Of a colouring rule.
    Tone tone = Tone::Accent;
    bool enabled = true;
};

enum class FilterList { Saved, Colouring };

// Until the user changes a list, it holds a few that most networks call for.
QList<NamedFilter> loadFilters(FilterList list);
QList<NamedFilter> standardFilters(FilterList list);
void storeFilters(FilterList list, const QList<NamedFilter>& filters);

QStringList recentFilters(); // the newest first
void addRecentFilter(const QString& text);

} // namespace arcscope::gui
