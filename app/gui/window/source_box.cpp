#include "app/gui/window/source_box.h"

#include "app/gui/session/capture_controller.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/session.h"
#include "app/gui/session/sites.h"
#include "app/gui/theme/icons.h"
#include "app/gui/widgets/text.h"
#include "core/base/printable.h"
#include "core/base/tr.h"

#include <QAbstractItemView>
#include <QStylePainter>

namespace arcscope::gui {

using source::SourceInfo;

namespace {

// A real adapter's entry names its mode, because Start uses it without asking again.
QString entryFor(const SourceInfo& source)
{
    if (source.options.isEmulated())
        return source.fullTitle();
    return dotted({printable(source.title), source.options.mode ? title(*source.options.mode) : QString()});
}

QIcon pictureOf(const SourceInfo& source)
{
    if (source.state != SourceInfo::State::Ready)
        return signOf(Tone::Warning);
    return source.options.isEmulated() ? icon("emulated", Tone::Emulated) : icon("adapter", Tone::Good);
}

} // namespace

SourceBox::SourceBox(Session& session)
    : m_session(session)
{
    setAccessibleName(Tr::tr("Adapter or emulated network"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(21);
    setMaxVisibleItems(24);
    connect(this, &QComboBox::activated, this, [this] { m_wanted = chosen().options.device; });
    connect(&session.capture().sources(), &SourceCatalog::changed, this, &SourceBox::refill);
    connect(&session.documents(), &DocumentManager::replaced, this, &SourceBox::noteStart);
    connect(&session.sites(), &Sites::replaced, this, [this] { // a mode was chosen for one network
        m_used.clear();
        refill();
    });
    refill();
}

void SourceBox::setNamesNextCapture(bool next)
{
    m_namesNextCapture = next;
    update();
}

QString SourceBox::shownText() const
{
    return m_namesNextCapture ? Tr::tr("Next: %1", "the next capture's source").arg(currentText())
                              : currentText();
}

void SourceBox::paintEvent(QPaintEvent* /*event*/)
{
    QStyleOptionComboBox option;
    initStyleOption(&option);
    const QRect field =
        style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this);
    // In the middle, because the end names the mode.
    option.currentText =
        fontMetrics().elidedText(shownText(), Qt::ElideMiddle, field.width() - iconSize().width() - 6);
    QStylePainter painter(this);
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    painter.drawControl(QStyle::CE_ComboBoxLabel, option);
}

void SourceBox::noteStart()
{
    if (!m_session.capture().isRunning())
        return;
    m_wanted = m_session.capture().lastSource()->options.device;
    m_used[m_wanted] = *m_session.capture().lastSource();
    refill();
}

void SourceBox::refill()
{
    m_sources = m_session.capture().sources().adapters();
    std::ranges::copy(m_session.capture().sources().demoNetworks(), std::back_inserter(m_sources));
    for (const auto& [device, used] : m_used) {
        const auto listed =
            std::ranges::find(m_sources, device, [](const SourceInfo& s) { return s.options.device; });
        if (listed == m_sources.end())
            m_sources.push_back(used);
        else
            listed->options = used.options;
    }

    clear();
    for (const SourceInfo& source : m_sources) {
        addItem(pictureOf(source), entryFor(source), source.options.device);
        setItemData(count() - 1, plainToolTip((source.description + '\n' + source.remedy).trimmed()),
                    Qt::ToolTipRole);
    }
    setCurrentIndex(std::max(0, findData(m_wanted)));
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 2 * fontMetrics().height());
}

} // namespace arcscope::gui
