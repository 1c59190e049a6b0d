#include "app/gui/theme/icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace arcscope::gui {

namespace {

class TonedIconEngine : public QIconEngine {
public:
    TonedIconEngine(QString name, Tone tone)
        : m_name(std::move(name))
        , m_tone(tone)
    {
    }

    QIconEngine* clone() const override { return new TonedIconEngine(m_name, m_tone); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString ink = inkFor(mode).name();
        const QString key = QString("%1%2/%3x%4").arg(m_name, ink).arg(size.width()).arg(size.height());
        QPixmap image;
        if (size.isEmpty() || QPixmapCache::find(key, &image))
            return image;

        image = QPixmap(size);
        image.fill(Qt::transparent);
        if (QFile file(":/icons/" + m_name + ".svg"); file.open(QIODevice::ReadOnly)) {
            QSvgRenderer renderer(file.readAll().replace("currentColor", ink.toLatin1()));
            renderer.setAspectRatioMode(Qt::KeepAspectRatio);
            QPainter painter(&image);
            renderer.render(&painter);
        }
        QPixmapCache::insert(key, image);
        return image;
    }

private:
    QColor inkFor(QIcon::Mode mode) const
    {
        if (mode == QIcon::Disabled)
            return QApplication::palette().color(QPalette::Disabled, QPalette::Text);
        return mode == QIcon::Selected ? QApplication::palette().color(QPalette::HighlightedText)
                                       : colour(m_tone);
    }

    QString m_name;
    Tone m_tone;
};

} // namespace

QIcon icon(const QString& name, Tone tone)
{
    return QIcon(new TonedIconEngine(name, tone));
}

QIcon blankIcon()
{
    return icon({});
}

QString signNameOf(Tone tone)
{
    switch (tone) {
    case Tone::Good: return "good";
    case Tone::Warning: return "warning";
    case Tone::Error: return "error";
    default: return "info";
    }
}

QIcon signOf(Tone tone)
{
    return icon(signNameOf(tone), tone);
}

} // namespace arcscope::gui
