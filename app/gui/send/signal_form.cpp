#include "app/gui/send/signal_form.h"

#include "app/gui/widgets/choice_box.h"
#include "app/gui/widgets/parts.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QFormLayout>
#include <QLineEdit>

namespace arcscope::gui {

namespace {

QString remarkOn(const messages::Signal& signal)
{
    if (signal.isCounter)
        return Tr::tr("Goes up by one in each packet");
    if (!signal.names.empty() || !(signal.min || signal.max))
        return signal.unit;
    const auto [lowest, highest] = signal.range();
    return Tr::tr("%1 to %2", "a range of values")
        .arg(signal.numberText(signal.nearestRaw(lowest)), signal.text(signal.nearestRaw(highest)));
}

} // namespace

SignalForm::SignalForm()
    : m_form(new QFormLayout(this))
{
}

void SignalForm::present(std::shared_ptr<const messages::Message> message, ByteView packet)
{
    const bool fits = message->canBe(packet);
    m_data = fits ? toBytes(packet) : message->emptyData();
    m_message = std::move(message);
    m_entries.clear();
    while (m_form->rowCount() > 0)
        m_form->removeRow(0);
    for (const messages::Signal& signal : m_message->signalList) {
        if (signal.checksum) {
            m_form->addRow(
                makeLabel(signal.name),
                makeLabel(Tr::tr("Calculated: %1").arg(signal.checksum->keyword), TextStyle::Muted));
            continue;
        }
        if (const auto [lowest, highest] = signal.range(); !fits && (signal.min || signal.max))
            signal.write(signal.nearestRaw(std::clamp(signal.valueIn(m_data).value_or(0), lowest, highest)),
                         m_data);
        const QString text = signal.typedText(signal.rawIn(m_data).value_or(0));
        m_entries.push_back({&signal, addField(signal, text), text});
    }
    Q_EMIT changed();
}

QLineEdit* SignalForm::addField(const messages::Signal& signal, const QString& text)
{
    QLineEdit* field = nullptr;
    QWidget* control = nullptr;
    if (signal.names.empty()) {
        control = field = new QLineEdit;
    } else {
        auto* box = new ChoiceBox;
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        for (const auto& [raw, name] : signal.names)
            box->addItem(name);
        field = box->lineEdit();
        control = box;
    }
    field->setText(text);
    field->setAccessibleName(signal.name);
    control->setFixedWidth(20 * fontMetrics().horizontalAdvance('0'));
    connect(field, &QLineEdit::textChanged, this, &SignalForm::changed);

    auto* row = new QHBoxLayout;
    row->addWidget(control);
    row->addWidget(makeLabel(remarkOn(signal), TextStyle::Muted), 1);
    m_form->addRow(makeLabel(signal.name), row);
    return field;
}

void SignalForm::advanceCounters(std::uint64_t packets)
{
    Bytes later = bytes();
    m_message->advance(later, packets);
    for (const Entry& entry : m_entries) {
        if (entry.signal->isCounter)
            entry.field->setText(entry.signal->numberText(entry.signal->rawIn(later).value_or(0)));
    }
}

Bytes SignalForm::bytes() const
{
    Bytes packet = m_data;
    std::vector<std::pair<QString, QString>> values;
    for (const auto& [signal, field, first] : m_entries) {
        if (field->text() != first)
            values.emplace_back(signal->name, field->text());
    }
    m_message->setSignals(packet, values);
    return packet;
}

} // namespace arcscope::gui
