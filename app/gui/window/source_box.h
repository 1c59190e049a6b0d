// The tool bar's list of adapters and demo networks. It keeps the settings last used with each.
#pragma once

#include "device/acquisition/sources.h"

#include <QComboBox>

#include <map>

namespace arcscope::gui {

class Session;

class SourceBox : public QComboBox {
    Q_OBJECT

public:
    explicit SourceBox(Session& session);

    acquisition::Source chosen() const { return m_sources.at(currentIndex()); }

private:
    void noteStart();
    void refill();

    Session& m_session;
    std::vector<acquisition::Source> m_sources;
    std::map<QString, acquisition::Source> m_used; // by device name
    QString m_wanted;                              // the device last picked or started
};

} // namespace arcscope::gui
