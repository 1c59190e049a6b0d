// The tool bar's list of adapters and demo networks. It keeps the settings last used with each.
#pragma once

#include "app/gui/widgets/choice_box.h"
#include "device/providers/providers.h"

#include <map>

namespace arcscope::gui {

class Session;

class SourceBox : public ChoiceBox {
    Q_OBJECT

public:
    explicit SourceBox(Session& session);

    source::SourceInfo chosen() const { return m_sources.at(currentIndex()); }

    // Beside a finished trace, the box says that its source is that of the next capture.
    void setNamesNextCapture(bool next);
    QString shownText() const override;

private:
    void followSite();
    void noteStart();
    void refill();

    Session& m_session;
    std::vector<source::SourceInfo> m_sources;
    std::map<QString, source::SourceInfo> m_used; // by device name
    QString m_wanted;                             // the device last picked or started
    bool m_namesNextCapture = false;
};

} // namespace arcscope::gui
