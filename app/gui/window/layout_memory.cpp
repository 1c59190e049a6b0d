#include "app/gui/window/layout_memory.h"

#include "app/gui/settings/user_settings.h"

#include <QRegularExpression>
#include <QScreen>
#include <QSplitter>

namespace arcscope::gui {

namespace {

constexpr auto geometryKey = "window/geometry";

QList<QSplitter*> namedSplitters(const QWidget& window)
{
    return window.findChildren<QSplitter*>(QRegularExpression("."));
}

QString keyOf(const QSplitter& splitter)
{
    return "splitters/" + splitter.objectName();
}

} // namespace

void rememberLayout(const QWidget& window)
{
    UserSettings settings;
    settings.setValue(geometryKey, window.saveGeometry());
    for (const QSplitter* splitter : namedSplitters(window))
        settings.setValue(keyOf(*splitter), splitter->saveState());
}

void restoreLayout(QWidget& window)
{
    constexpr QMargins frame(4, 40, 4, 4); // a guess, since the real one is known only once it is shown
    const UserSettings settings;
    if (!window.restoreGeometry(settings.value(geometryKey).toByteArray()))
        window.resize(QSize(1366, 860).boundedTo(window.screen()->availableSize().shrunkBy(frame)));
    for (QSplitter* splitter : namedSplitters(window))
        splitter->restoreState(settings.value(keyOf(*splitter)).toByteArray());
}

} // namespace arcscope::gui
