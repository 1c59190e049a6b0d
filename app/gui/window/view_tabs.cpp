#include "app/gui/window/view_tabs.h"

#include "app/gui/theme/theme.h"
#include "app/gui/widgets/view.h"

#include <QPainter>
#include <QTabBar>

#include <optional>

namespace arcscope::gui {

class ViewTabs::Bar : public QTabBar {
public:
    void beginTools() { m_firstTool = count(); }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QTabBar::paintEvent(event);
        for (int tab = m_firstTool.value_or(count()); tab < count(); ++tab) {
            if (isTabVisible(tab))
                return QPainter(this).fillRect(tabRect(tab).left(), 6, 1, height() - 12, colour(Tone::Muted));
        }
    }

private:
    std::optional<int> m_firstTool;
};

ViewTabs::ViewTabs()
    : m_bar(new Bar)
{
    setTabBar(m_bar);
    setDocumentMode(true);
    m_bar->setObjectName("views");
    m_bar->setDrawBase(false);
    m_bar->setExpanding(false);
}

void ViewTabs::addView(View* view)
{
    addTab(view, view->windowTitle());
    connect(view, &View::wantsFront, this, [this, view] { setCurrentWidget(view); });
}

void ViewTabs::beginTools()
{
    m_bar->beginTools();
}

View* ViewTabs::viewAt(int tab) const
{
    return static_cast<View*>(widget(tab));
}

} // namespace arcscope::gui
