#include "app/gui/report/page_preview.h"

#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>

namespace arcscope::gui {

namespace {

constexpr int previewMargin = 14;
constexpr int previewWidth = 720;

} // namespace

PagePreview::PagePreview()
    : m_column(new QVBoxLayout)
    , m_note(makeLabel(Tr::tr("Laying out the pages…")))
{
    setAccessibleName(Tr::tr("Preview"));
    setWidgetResizable(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    auto* desk = new QWidget;
    desk->setLayout(m_column);
    m_column->setContentsMargins(previewMargin, previewMargin, previewMargin, previewMargin);
    m_column->setSpacing(previewMargin);
    m_column->addWidget(m_note, 1, Qt::AlignHCenter | Qt::AlignTop);
    setWidget(desk);
    desk->setBackgroundRole(QPalette::Mid);
}

int PagePreview::pageWidth() const
{
    return qRound(previewWidth * devicePixelRatioF());
}

void PagePreview::present(const PagePictures& pictures)
{
    while (m_pages.size() > std::ssize(pictures.pages))
        delete m_pages.takeLast();
    for (int number = 0; QImage page : pictures.pages) {
        if (number == m_pages.size()) {
            m_pages << new QLabel;
            m_pages.last()->setAccessibleName(Tr::tr("Page %1").arg(number + 1));
            m_column->insertWidget(number, m_pages.last(), 0, Qt::AlignHCenter);
        }
        page.setDevicePixelRatio(devicePixelRatioF());
        m_pages[number++]->setPixmap(QPixmap::fromImage(page));
    }
    const qsizetype more = pictures.count - m_pages.size();
    m_note->setText(more > 0 ? Tr::tr("The report has %Ln more page(s).", nullptr, more) : QString());
}

} // namespace arcscope::gui
