// The tabs of the views. A line sets the tools apart from the views that show the trace.
#pragma once

#include <QTabWidget>

namespace arcscope::gui {

class View;

class ViewTabs : public QTabWidget {
public:
    ViewTabs();

    void addView(View* view);
    void beginTools(); // the views that are added from now on

    View* viewAt(int tab) const;
    View* currentView() const { return viewAt(currentIndex()); }

private:
    class Bar;

    Bar* m_bar;
};

} // namespace arcscope::gui
