// The site that is open, if any. Its names and settings apply to the trace on show, and captures become its
// visits. Opening a visit opens its site, and opening any other file closes the site.
#pragma once

#include "app/gui/session/recent_files.h"
#include "core/site/site.h"
#include "device/source/source_options.h"

namespace arcscope::gui {

class Session;

class Sites : public QObject {
    Q_OBJECT

public:
    explicit Sites(Session& session);

    const std::optional<site::Site>& current() const { return m_site; }

    // Those that were open before, the latest first, and then the others in the usual folder. One that cannot
    // be read has only its folder.
    std::vector<site::Site> known() const;

    // These do nothing during a capture. A visit of another site is closed, and any other trace stays.
    bool canSwitch() const;
    void open(const QString& folder);
    void close();

    void keepOpenForNextFile(); // although that is not one of its visits

    // Saves the change at once. Gives false, and tells the user, if that fails.
    bool change(const std::function<void(site::Site&)>& edit);
    void reload(); // another program may have changed it

    // Copies it in the background. If it is the trace on show, the copy takes its place.
    void addVisit(const QString& recording);
    bool isShowingVisit() const;

    // Before a capture. A demo closes a site that is reached with a real adapter.
    void prepareFor(const source::SourceOptions& source);

    // How the site was last reached. Nothing if it never was.
    std::optional<source::SourceOptions> connection() const;

Q_SIGNALS:
    void replaced();     // by another site, or by none
    void changed();      // also after replaced()
    void knownChanged(); // which is open, or how it is listed. Listing them reads each one's file
    void visitsChanged();

private:
    void take(std::optional<site::Site> site);
    void followFile(const QString& path);
    void noteConnection();
    void offerToAddVisit();

    Session& m_session;
    RecentFiles m_recent;
    std::optional<site::Site> m_site;
    bool m_isKeptOpen = false;
};

} // namespace arcscope::gui
