#include "app/gui/window/notice_bar.h"

#include "app/gui/theme/icons.h"
#include "app/gui/widgets/eliding_label.h"
#include "app/gui/widgets/icon_label.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QScrollArea>
#include <QToolButton>

#include <span>

namespace arcscope::gui {

namespace {

class NoticeRow : public QWidget {
public:
    explicit NoticeRow(Tone tone)
        : m_tone(tone)
        , m_parts(new QHBoxLayout(this))
    {
        m_parts->setContentsMargins(8, 1, 4, 1);
        m_parts->setSpacing(8);
        m_parts->addWidget(new IconLabel(16, signOf(tone)));
    }

    QBoxLayout* parts() const { return m_parts; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), wash(m_tone));
        painter.fillRect(0, 0, 3, height(), colour(m_tone));
    }

private:
    Tone m_tone;
    QBoxLayout* m_parts;
};

} // namespace

NoticeBar::NoticeBar(QWidget* ground)
    : m_list(new QScrollArea(ground))
{
    setAccessibleName(Tr::tr("Notices"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(fontMetrics().height() + 12);
    (new QHBoxLayout(this))->setContentsMargins({});

    m_list->setObjectName("noticeList");
    m_list->setAccessibleName(accessibleName());
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setWidgetResizable(true);
    m_list->setWidget(new QWidget);
    auto* rows = new QVBoxLayout(m_list->widget());
    rows->setContentsMargins({});
    rows->setSpacing(2);
    m_list->hide();

    m_clock.setInterval(500ms);
    connect(&m_clock, &QTimer::timeout, this, [this] { age(m_clock.intervalAsDuration()); });
}

void NoticeBar::add(const Notice& notice)
{
    m_queue.add(notice);
    // An error ends with its remedy, which must not be cut off.
    if (notice.tone == Tone::Error && m_listed != Listed::All)
        m_listed = Listed::First;
    refresh();
}

void NoticeBar::withdraw(const QString& topic)
{
    if (m_queue.withdraw(topic))
        refresh();
}

void NoticeBar::clear()
{
    m_queue.clear();
    refresh();
}

void NoticeBar::age(Duration elapsed)
{
    if (!underMouse() && m_listed != Listed::All && m_queue.age(elapsed))
        refresh();
}

QStringList NoticeBar::texts() const
{
    QStringList result;
    for (const Notice& notice : m_queue.notices())
        result << notice.text;
    return result;
}

void NoticeBar::dismiss(const QString& text)
{
    m_queue.remove(text);
    refresh();
}

bool NoticeBar::fitsLine(const Notice& notice) const
{
    const QFontMetrics metrics = fontMetrics();
    const int buttons = 13 * metrics.height() + metrics.horizontalAdvance(notice.actionText);
    return !notice.text.contains('\n') && metrics.horizontalAdvance(notice.text) + buttons <= width();
}

void NoticeBar::refresh()
{
    const std::vector<Notice> notices = m_queue.notices();
    if (notices.empty()
        || (m_listed == Listed::First && (notices.front().tone != Tone::Error || fitsLine(notices.front()))))
        m_listed = Listed::None;
    fillLine(notices);
    fillList(notices);
    if (notices.empty())
        m_clock.stop();
    else if (!m_clock.isActive())
        m_clock.start();
}

void NoticeBar::fillLine(const std::vector<Notice>& notices)
{
    clearLayout(layout());
    if (notices.empty())
        return;
    if (m_listed != Listed::None) { // the list has the words
        auto* row = new QWidget;
        auto* parts = new QHBoxLayout(row);
        parts->setContentsMargins(8, 1, 4, 1);
        parts->addWidget(makeListButton(notices), 0, Qt::AlignRight);
        layout()->addWidget(row);
        return row->show();
    }
    const Notice& first = notices.front();
    auto* text = new ElidingLabel;
    text->setObjectName("notice");
    text->setText(displayText(first.text.simplified(), LineBreaks::None));
    text->setToolTip(plainToolTip(first.text));
    auto* row = new NoticeRow(first.tone);
    row->parts()->addWidget(text, 1);
    addButtons(row->parts(), first,
               notices.size() > 1 || !fitsLine(first) ? makeListButton(notices) : nullptr);
    layout()->addWidget(row);
    row->show();
}

QWidget* NoticeBar::makeListButton(const std::vector<Notice>& notices)
{
    const bool showsAll = m_listed == Listed::All || (m_listed == Listed::First && notices.size() == 1);
    auto* button = new QToolButton;
    button->setObjectName("allNotices");
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    if (showsAll) {
        button->setText(Tr::tr("Show Less"));
    } else if (notices.size() == 1) {
        button->setText(Tr::tr("Show More"));
    } else {
        button->setText(Tr::tr("Show All %1").arg(notices.size()));
        button->setIcon(signOf(std::ranges::max(std::span(notices).subspan(1), {}, &Notice::tone).tone));
    }
    connect(button, &QToolButton::clicked, this, [this, showsAll] {
        m_listed = showsAll ? Listed::None : Listed::All;
        refresh();
    });
    return button;
}

void NoticeBar::fillList(const std::vector<Notice>& notices)
{
    QLayout* rows = m_list->widget()->layout();
    clearLayout(rows);
    m_list->setVisible(m_listed != Listed::None);
    if (m_listed == Listed::None)
        return;
    for (const Notice& notice : std::span(notices).first(m_listed == Listed::All ? notices.size() : 1)) {
        QLabel* text = makeParagraph(printableMessage(notice.text));
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
        text->setMinimumWidth(1);
        auto* row = new NoticeRow(notice.tone);
        row->parts()->setContentsMargins(8, 5, 4, 5);
        row->parts()->addWidget(text, 1);
        addButtons(row->parts(), notice);
        rows->addWidget(row);
        row->show(); // or the layout would not count it yet
    }
    placeList();
}

void NoticeBar::placeList()
{
    const QSize room = m_list->parentWidget()->size();
    const int wide = std::min(std::max(width(), 40 * fontMetrics().height()), room.width());
    const int frame = 2 * m_list->frameWidth();
    const int high = m_list->widget()->layout()->totalHeightForWidth(wide - frame) + frame;
    m_list->setGeometry(room.width() - wide, 0, wide, std::min(high, room.height() * 2 / 3));
    m_list->raise();
}

void NoticeBar::addButtons(QBoxLayout* row, const Notice& notice, QWidget* beforeClose)
{
    if (notice.action) {
        auto* button = new QToolButton;
        button->setText(notice.actionText);
        connect(button, &QToolButton::clicked, this, [this, notice] {
            dismiss(notice.text);
            notice.action();
        });
        row->addWidget(button);
    }
    if (beforeClose)
        row->addWidget(beforeClose);
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setToolTip(Tr::tr("Dismiss"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this, [this, text = notice.text] { dismiss(text); });
    row->addWidget(close);
}

void NoticeBar::resizeEvent(QResizeEvent* /*event*/)
{
    // The ground has its new size only after this.
    QMetaObject::invokeMethod(this, &NoticeBar::refresh, Qt::QueuedConnection);
}

} // namespace arcscope::gui
