#include "app/gui/payloads/probe_bar.h"

#include "app/gui/payloads/stream_table.h"
#include "app/gui/plots/series_chart.h"
#include "app/gui/widgets/text.h"
#include "core/arcnet/packet.h"
#include "core/base/tr.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>

namespace arcscope::gui {

using statistics::NumberType;

namespace {

constexpr std::pair<NumberType, std::size_t> numberForms[] = {
    {NumberType::Unsigned, 1}, {NumberType::Signed, 1}, {NumberType::Unsigned, 2}, {NumberType::Signed, 2},
    {NumberType::Unsigned, 4}, {NumberType::Signed, 4}, {NumberType::Float, 4},    {NumberType::Float, 8},
};

} // namespace

ProbeBar::ProbeBar(StreamTable& table)
    : m_table(table)
    , m_offset(new QSpinBox)
    , m_type(new QComboBox)
    , m_order(new QComboBox)
    , m_value(makeLabel({}))
    , m_plot(new QPushButton(Tr::tr("Plot These Bytes")))
{
    m_offset->setAccessibleName(Tr::tr("Offset"));
    m_offset->setMaximum(int(arcnet::longestPacket) - 1);
    m_offset->setValue(1);
    m_type->setAccessibleName(Tr::tr("Kind of number"));
    for (const auto& [type, size] : numberForms)
        m_type->addItem(statistics::nameOf(type, size));
    m_order->setAccessibleName(Tr::tr("Byte order"));
    m_order->addItems({Tr::tr("High byte first"), Tr::tr("Low byte first")});
    m_value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* field = new QPushButton(Tr::tr("Plot a Field…"));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 4, 8, 4);
    row->addWidget(makeLabel(m_offset->accessibleName()));
    for (QWidget* control : QWidgetList{m_offset, m_type, m_order, m_plot})
        row->addWidget(control);
    row->addSpacing(6);
    row->addWidget(m_value, 1);
    row->addWidget(field);

    const auto showChoice = [this] {
        m_table.markBytes(m_offset->value(), int(probe().size));
        refresh();
    };
    connect(m_offset, &QSpinBox::valueChanged, this, showChoice);
    connect(m_type, &QComboBox::currentIndexChanged, this, showChoice);
    connect(m_order, &QComboBox::currentIndexChanged, this, showChoice);
    connect(&table, &StreamTable::bytePicked, m_offset, &QSpinBox::setValue);
    connect(&table, &StreamTable::streamChanged, this, &ProbeBar::refresh);
    connect(m_plot, &QPushButton::clicked, this, [this] { Q_EMIT plotRequested(probe()); });
    connect(field, &QPushButton::clicked, this, &ProbeBar::fieldWanted);
    showChoice();
}

statistics::BytesProbe ProbeBar::probe() const
{
    const statistics::Stream* stream = m_table.currentStream();
    const auto [type, size] = numberForms[m_type->currentIndex()];
    return {stream ? stream->key : statistics::StreamKey(), std::size_t(m_offset->value()), type, size,
            m_order->currentIndex() == 0};
}

void ProbeBar::refresh()
{
    const statistics::Stream* stream = m_table.currentStream();
    for (QWidget* control : QWidgetList{m_offset, m_type, m_plot})
        control->setEnabled(stream != nullptr);
    m_order->setEnabled(stream && probe().size > 1);
    if (!stream)
        return m_value->clear();
    const std::optional<double> value = probe().valueIn(stream->data);
    m_value->setText(value ? Tr::tr("Latest value: %1").arg(valueText(*value))
                           : Tr::tr("The latest packet ends before that."));
}

} // namespace arcscope::gui
