#include "app/gui/report/report_pages.h"

#include "app/gui/diagnosis/painter_canvas.h"
#include "core/analysis/report/html_report.h"
#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/base/version.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextFrame>

#include <cmath>

namespace arcscope::gui {

namespace {

constexpr double pdfImageScale = 2.5;

// A report is laid out as in a browser's window of this width, and then scaled to the paper.
constexpr double textWidth = 760;
constexpr double pageFooterHeight = 28;
constexpr double sideMarginMillimetres = 16;

// A picture cannot run over a page's end, so a long one goes in as strips.
QString addFigure(QTextDocument& document, analysis::Figure figure, const analysis::Diagnosis& diagnosis,
                  double width)
{
    const QImage image = toImage(figure, diagnosis, pdfImageScale);
    std::vector<double> cuts = pageCuts(figure, diagnosis);
    cuts.push_back(naturalSize(figure, diagnosis).height());

    QString html;
    int top = 0;
    for (const double cut : cuts) {
        const QImage strip = image.copy(0, top, image.width(), qRound(cut * pdfImageScale) - top);
        const QString name =
            QString("figure-%1-%2").arg(int(figure)).arg(std::exchange(top, top + strip.height()));
        document.addResource(QTextDocument::ImageResource, QUrl(name), strip);
        html += QString(R"(<p style="margin: 0"><img src="%1" width="%2" height="%3"></p>)")
                    .arg(name)
                    .arg(width)
                    .arg(width * strip.height() / strip.width());
    }
    return html;
}

// Qt lays a document out in steps, and after a change only in part. Either way it can lose its place behind a
// table, and then draws nothing from there on. One pass over the whole has no such trouble.
void layOutWhole(QTextDocument& document)
{
    document.pageCount(); // ends the steps that are under way
    document.markContentsDirty(0, document.characterCount());
}

// Qt's layout would leave a heading at the foot of a page.
void keepHeadingsWithTheirText(QTextDocument& document)
{
    const auto pageOf = [&](const QTextBlock& block) {
        const QRectF area = document.documentLayout()->blockBoundingRect(block);
        const QTextLine line = block.layout()->lineAt(0);
        return int((area.top() + (line.isValid() ? line.rect().center().y() : 0))
                   / document.pageSize().height());
    };
    for (QTextBlock block = document.begin(); block.next().isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0 && pageOf(block) != pageOf(block.next())) {
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).setBlockFormat(format);
            layOutWhole(document);
        }
    }
}

QString markupOfReport(const ReportContent& content, const analysis::ReportDetails& details,
                       const analysis::FigureMarkup& figure)
{
    return content.diagnosis ? htmlReport(*content.diagnosis, details, figure)
                             : htmlReport(*content.comparison, details, !figure);
}

class PagedReport {
public:
    PagedReport(const ReportContent& content, const analysis::ReportDetails& details)
        : m_paper(details.paper == analysis::Paper::Letter ? QPageSize::Letter : QPageSize::A4)
        , m_title(details.title(content.diagnosis ? reportHeading(*content.diagnosis)
                                                  : reportHeading(*content.comparison)))
    {
        const QSizeF millimetres = m_paper.size(QPageSize::Millimeter);
        m_sheet = millimetres * (textWidth / (millimetres.width() - 2 * sideMarginMillimetres));
        m_margin = (m_sheet.width() - textWidth) / 2;
        m_screen.setDotsPerMeterX(3780);
        m_screen.setDotsPerMeterY(3780);

        m_document.documentLayout()->setPaintDevice(&m_screen);
        m_document.setUseDesignMetrics(true);
        QTextOption option = m_document.defaultTextOption();
        option.setTextDirection(Qt::LeftToRight); // also for a cell that opens with an Arabic or Hebrew name
        m_document.setDefaultTextOption(option);
        m_document.setHtml(markupOfReport(content, details, [&](analysis::Figure figure) {
            return addFigure(m_document, figure, *content.diagnosis, textWidth - 20);
        }));
        m_document.rootFrame()->setFrameFormat({});
        m_document.setPageSize({textWidth, std::floor(m_sheet.height() - 1.5 * m_margin - pageFooterHeight)});
        layOutWhole(m_document);
        keepHeadingsWithTheirText(m_document);
    }

    const QPageSize& paper() const { return m_paper; }
    const QString& title() const { return m_title; }
    int pageCount() const { return m_document.pageCount(); }

    // Over the whole width of the painter's device.
    void paint(QPainter& painter, int number) const
    {
        const QSizeF page = m_document.pageSize();
        const double scale = painter.device()->width() / m_sheet.width();
        painter.save();
        painter.scale(scale, scale);
        painter.translate(m_margin, 0.85 * m_margin);

        QFont font;
        font.setPixelSize(11);
        painter.setFont(font);
        painter.setPen(QColor(paperColour(analysis::Ink::Muted)));
        const QRectF footer(0, page.height(), textWidth, pageFooterHeight);
        const QString origin = dotted({m_title, QString("Arcscope %1").arg(version())});
        painter.drawText(footer, Qt::AlignLeft | Qt::AlignBottom,
                         QFontMetrics(font).elidedText(origin, Qt::ElideMiddle, int(0.8 * textWidth)));
        painter.drawText(footer, Qt::AlignRight | Qt::AlignBottom,
                         Tr::tr("Page %1 of %2").arg(number + 1).arg(pageCount()));

        QAbstractTextDocumentLayout::PaintContext context;
        context.palette = QPalette(Qt::white, Qt::white);
        context.clip = {QPointF(0, number * page.height()), page};
        painter.translate(-context.clip.topLeft());
        painter.setClipRect(context.clip.adjusted(0, 0, 0, -0.5)); // or the next page's first pixels show
        m_document.documentLayout()->draw(&painter, context);
        painter.restore();
    }

    QImage picture(int number, int width) const
    {
        QImage image(width, qRound(width * m_sheet.height() / m_sheet.width()), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        paint(painter, number);
        return image;
    }

private:
    QPageSize m_paper;
    QString m_title;
    QSizeF m_sheet;
    double m_margin = 0;
    QImage m_screen{1, 1, QImage::Format_RGB32}; // its resolution does not depend on the user's display
    QTextDocument m_document;
};

} // namespace

QByteArray pdfReport(const ReportContent& content, const analysis::ReportDetails& details)
{
    const PagedReport report(content, details);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title());
    writer.setCreator(QString("Arcscope %1").arg(version()));
    writer.setPageLayout({report.paper(), QPageLayout::Portrait, {}});
    QPainter painter(&writer);
    for (int number = 0; number < report.pageCount(); ++number) {
        if (number > 0)
            writer.newPage();
        report.paint(painter, number);
    }
    painter.end();
    return buffer.data();
}

QByteArray webReport(const ReportContent& content, const analysis::ReportDetails& details)
{
    return markupOfReport(content, details, {}).toUtf8();
}

PagePictures picturesOfPages(const ReportContent& content, const analysis::ReportDetails& details, int width,
                             int most)
{
    const PagedReport report(content, details);
    PagePictures pictures{.count = report.pageCount()};
    for (int number = 0; number < std::min(pictures.count, most); ++number)
        pictures.pages.push_back(report.picture(number, width));
    return pictures;
}

} // namespace arcscope::gui
