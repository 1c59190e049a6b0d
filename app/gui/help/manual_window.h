// Shows the manual. Its pages are the README and docs/*.md, built into the program so that they need no
// network.
#pragma once

#include <QDialog>
#include <QUrl>

class QListWidget;
class QTextBrowser;

namespace arcscope::gui {

class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    // "docs/filters.md", or "docs/hardware.md#modes"
    void showPage(const QString& path);

private:
    void listPages();
    void follow(const QUrl& link);
    void find(const QString& text);

    QListWidget* m_pages;
    QTextBrowser* m_page;
    QUrl m_shown;
};

// Opens the one manual of that window. A modal dialog needs its own, because it blocks the main window's.
void showManual(QWidget* window, const QString& page);

} // namespace arcscope::gui
