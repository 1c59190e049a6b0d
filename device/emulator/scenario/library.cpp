// The scenarios built into the program, from resources/scenarios.
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/base/typed.h"
#include "core/platform/file_system.h"
#include "device/emulator/scenario/scenario.h"

#include <QDir>

namespace arcscope::emulator {

namespace {

constexpr auto demoName = "office";

QDir libraryFolder()
{
    return {":/scenarios", "*.toml", QDir::Name, QDir::Files};
}

// "./run translations" collects these two texts from the files.
Scenario loadBuiltIn(const QString& name)
{
    Scenario scenario = loadScenario(libraryFolder().filePath(name + ".toml"));
    scenario.name = Tr::tr(scenario.name.toUtf8());
    scenario.story = Tr::tr(scenario.story.toUtf8());
    return scenario;
}

} // namespace

QStringList builtInScenarioNames()
{
    QStringList names{demoName, "override"};
    for (const QFileInfo& file : libraryFolder().entryInfoList())
        names << file.completeBaseName();
    names.removeDuplicates();
    return names;
}

Scenario findScenario(const QString& nameOrPath)
{
    const QString wanted = typed::folded(nameOrPath.isEmpty() ? demoName : nameOrPath);
    const QStringList names = builtInScenarioNames();
    for (const QString& name : names) {
        if (typed::folded(name) == wanted)
            return loadBuiltIn(name);
    }

    const QString path =
        platform::withHomeExpanded(nameOrPath); // a shell leaves the tilde alone in "emu:~/a.toml"
    const QFileInfo file(path);
    if (platform::exists(path) || !file.suffix().isEmpty() || file.fileName() != path)
        return loadScenario(path);
    throw Error(Error::Kind::Input, Tr::tr("“%1” is neither a built-in scenario nor a file.").arg(nameOrPath),
                typed::suggestion(nameOrPath, names));
}

} // namespace arcscope::emulator
