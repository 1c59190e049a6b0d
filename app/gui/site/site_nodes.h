// The site's table of nodes, for typing their names, segments, locations and notes.
#pragma once

#include "app/gui/site/site_table.h"
#include "core/arcnet/node_id.h"

namespace arcscope::gui {

class SiteNodes : public SiteTable {
    Q_OBJECT

public:
    explicit SiteNodes(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void edited(int row, int column, const QString& text) override;
    void askToAddNodes();

    arcnet::NodeSet m_added; // and not named yet
    std::vector<arcnet::NodeId> m_ids;
};

} // namespace arcscope::gui
