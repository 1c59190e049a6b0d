// Sites on the disk. What reads throws an input Error, and what writes a disk Error too.
#pragma once

#include "core/site/site.h"

#include <functional>

namespace arcscope::site {

// Where new sites go unless the user chooses another place.
QString defaultParentFolder();

// A path in `parent` that does not exist yet, named after the site as far as any file system allows.
QString freeFolderFor(const QString& parent, const QString& name);

// The same for a file. `mayBeUsed` can accept one that exists.
QString freeFileFor(const QString& folder, const QString& stem, const QString& suffix,
                    const std::function<bool(const QString& path)>& mayBeUsed = {});

bool isSite(const QString& folder);

// The folder of the site that has this recording among its visits. Empty if there is none.
QString siteOfVisit(const QString& path);

// The path is that of the folder or of its site.toml.
Site loadSite(const QString& path);

// The folder may exist, and must not hold a site.
Site createSite(const QString& folder, const std::function<void(Site&)>& fill);

// Reads the file afresh, so that what another window or an editor has saved is kept. Gives the result.
Site changeSite(const QString& folder, const std::function<void(Site&)>& change);

// Makes this description the site's, and copies it into the folder unless it is there. No file is replaced.
void takeMessages(Site& site, const QString& nameOrPath);

} // namespace arcscope::site
