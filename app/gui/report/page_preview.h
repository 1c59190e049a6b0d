// Pages of paper, one below the other.
#pragma once

#include "app/gui/report/report_pages.h"

#include <QScrollArea>

class QBoxLayout;
class QLabel;

namespace arcscope::gui {

class PagePreview : public QScrollArea {
public:
    PagePreview();

    int pageWidth() const;                      // in the screen's own pixels
    void present(const PagePictures& pictures); // it stays scrolled to where it was

private:
    QBoxLayout* m_column;
    QList<QLabel*> m_pages;
    QLabel* m_note;
};

} // namespace arcscope::gui
