#include "app/gui/help/manual_window.h"

#include "app/gui/theme/theme.h"
#include "core/base/tr.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace arcscope::gui {

namespace {

constexpr int pictureWidth = 800;

QUrl urlOfPage(const QString& path)
{
    return {"qrc:/manual/" + path};
}

QString markdownAt(const QUrl& url)
{
    QFile file(':' + url.path());
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

// Screenshots are wider than the page.
class PageBrowser : public QTextBrowser {
public:
    QVariant loadResource(int /*type*/, const QUrl& name) override
    {
        const qreal ratio = devicePixelRatioF();
        QImage picture(':' + document()->baseUrl().resolved(name).path());
        if (picture.width() > pictureWidth)
            picture = picture.scaledToWidth(qRound(pictureWidth * ratio), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(ratio);
        return picture;
    }
};

void underlineRows(QTextTable& table)
{
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat format = cell.format().toTableCellFormat();
            format.setBottomBorder(1);
            format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBottomBorderBrush(ruleColour());
            cell.setFormat(format);
        }
    }
}

// Qt's own rendering of Markdown is cramped.
void addRoom(QTextDocument& document)
{
    document.setDocumentMargin(24);
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(20);
            format.setBottomMargin(8);
        } else if (format.hasProperty(QTextFormat::BlockCodeFence)) {
            format.setBackground(wash(Tone::Muted));
        }
        QTextCursor(block).setBlockFormat(format);
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(0);
            format.setCellPadding(5);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
            underlineRows(*table);
        }
    }
}

// Anchors are named as on the usual code hosts: "What is known" is #what-is-known.
QTextBlock headingAt(const QTextDocument& document, const QString& anchor)
{
    static const QRegularExpression dropped("[^\\w -]");
    QTextBlock block = document.begin();
    while (block.isValid()
           && (block.blockFormat().headingLevel() == 0
               || block.text().toLower().remove(dropped).replace(' ', '-') != anchor))
        block = block.next();
    return block;
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent, Qt::Window) // a dialog would stay in front of the window that it describes
    , m_pages(new QListWidget)
    , m_page(new PageBrowser)
{
    setWindowTitle(Tr::tr("Arcscope Manual"));
    m_pages->setAccessibleName(Tr::tr("Pages"));
    m_pages->setSpacing(3);
    m_page->setAccessibleName(Tr::tr("Page of the manual"));
    m_page->setOpenLinks(false);
    auto* search = new QLineEdit;
    search->setPlaceholderText(Tr::tr("Find in this page"));
    search->setAccessibleName(search->placeholderText());

    auto* side = new QWidget;
    side->setFixedWidth(230);
    auto* column = new QVBoxLayout(side);
    column->addWidget(search);
    column->addWidget(m_pages);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(side);
    row->addWidget(m_page);
    resize(pictureWidth + 310, 700);

    listPages();
    connect(m_pages, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { follow(item->data(Qt::UserRole).toUrl()); });
    connect(m_page, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& link) { follow(m_shown.resolved(link)); });
    connect(search, &QLineEdit::returnPressed, this, [this, search] { find(search->text()); });
    new QShortcut(QKeySequence::Find, search, [search] { search->setFocus(); });
}

// In the order of the README's table.
void ManualWindow::listPages()
{
    const auto add = [this](const QString& title, const QString& path) {
        (new QListWidgetItem(title, m_pages))->setData(Qt::UserRole, urlOfPage(path));
    };
    add("Arcscope", "README.md");
    static const QRegularExpression row(R"(^\| \[(.+?)\]\((docs/[^)#]+)\) \|)",
                                        QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& match : row.globalMatch(markdownAt(urlOfPage("README.md"))))
        add(match.captured(1), match.captured(2));
}

void ManualWindow::showPage(const QString& path)
{
    follow(urlOfPage(path));
}

void ManualWindow::follow(const QUrl& link)
{
    const QString text = markdownAt(link);
    if (text.isEmpty())
        return; // a link into the source, which is not installed
    m_shown = link.adjusted(QUrl::RemoveFragment);
    QTextDocument& document = *m_page->document();
    document.setBaseUrl(m_shown);
    document.setMarkdown(text,
                         QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub)
                             | QTextDocument::MarkdownNoHTML);
    addRoom(document);

    const QTextBlock heading = headingAt(document, link.fragment());
    m_page->moveCursor(QTextCursor::Start);
    m_page->verticalScrollBar()->setValue(
        heading.isValid() ? qRound(document.documentLayout()->blockBoundingRect(heading).top()) : 0);

    const QSignalBlocker quiet(m_pages);
    for (int row = 0; row < m_pages->count(); ++row) {
        if (m_pages->item(row)->data(Qt::UserRole).toUrl() == m_shown)
            m_pages->setCurrentRow(row);
    }
}

void ManualWindow::find(const QString& text)
{
    if (!m_page->find(text)) {
        m_page->moveCursor(QTextCursor::Start);
        m_page->find(text);
    }
}

void showManual(QWidget* window, const QString& page)
{
    auto* manual = window->findChild<ManualWindow*>(QString(), Qt::FindDirectChildrenOnly);
    if (!manual)
        manual = new ManualWindow(window);
    manual->show();
    manual->raise();
    manual->showPage(page);
}

} // namespace arcscope::gui
