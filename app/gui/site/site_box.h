// The tool bar's choice of the site.
#pragma once

#include "app/gui/widgets/choice_box.h"

namespace arcscope::gui {

class Session;

class SiteBox : public ChoiceBox {
    Q_OBJECT

public:
    explicit SiteBox(Session& session);

    void showPopup() override;

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    void refill();
    void act(int index);

    Session& m_session;
};

} // namespace arcscope::gui
