#include "app/gui/window/notice_bar.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include "core/base/printable.h"
#include <QBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace arcscope::gui {

namespace {

constexpr qsizetype maxNotices = 4;

class NoticeRow : public QWidget {
public:
    explicit NoticeRow(Tone tone)
        : m_tone(tone)
    {
    }

    Tone tone() const { return m_tone; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), wash(m_tone));
        painter.fillRect(0, height() - 1, width(), 1, ruleColour());
    }

private:
    Tone m_tone;
};

} // namespace

NoticeBar::NoticeBar()
{
    setAccessibleName(Tr::tr("Notices"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(0);
}

void NoticeBar::add(const Notice& notice)
{
    if (texts().contains(notice.text))
        return;
    const auto outdated = std::ranges::find(m_rows, notice.topic, &QWidget::objectName);
    if (!notice.topic.isEmpty() && outdated != m_rows.end())
        dismiss(*outdated);
    if (m_rows.size() == maxNotices) { // the oldest of the least serious makes room
        dismiss(*std::ranges::min_element(m_rows, {},
                                          [](QWidget* row) { return static_cast<NoticeRow*>(row)->tone(); }));
    }

    auto* row = new NoticeRow(notice.tone);
    row->setObjectName(notice.topic);
    row->setAccessibleName(notice.text);
    auto* parts = new QHBoxLayout(row);
    parts->setContentsMargins(12, 4, 6, 5);
    parts->setSpacing(10);
    parts->addWidget(new IconLabel(18, signOf(notice.tone)));
    QLabel* text = makeParagraph(printableMessage(notice.text));
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    parts->addWidget(text, 1);

    if (notice.action) {
        auto* button = new QPushButton(notice.actionText);
        connect(button, &QPushButton::clicked, this, [this, row, action = notice.action] {
            dismiss(row);
            action();
        });
        parts->addWidget(button);
    }
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setToolTip(Tr::tr("Dismiss"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this, [this, row] { dismiss(row); });
    parts->addWidget(close);

    layout()->addWidget(row);
    m_rows << row;
}

void NoticeBar::clear()
{
    while (!m_rows.isEmpty())
        dismiss(m_rows.last());
}

QStringList NoticeBar::texts() const
{
    QStringList result;
    for (const QWidget* row : m_rows)
        result << row->accessibleName();
    return result;
}

void NoticeBar::dismiss(QWidget* row)
{
    m_rows.removeOne(row);
    row->hide();
    row->deleteLater();
}

} // namespace arcscope::gui
