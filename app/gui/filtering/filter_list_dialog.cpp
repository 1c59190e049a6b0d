#include "app/gui/filtering/filter_list_dialog.h"

#include "app/gui/filtering/filter_edit.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTreeWidget>

namespace arcscope::gui {

namespace {

QIcon swatchOf(Tone tone)
{
    QPixmap swatch(12, 12);
    swatch.fill(colour(tone));
    QIcon icon(swatch);
    icon.addPixmap(swatch, QIcon::Selected);
    return icon;
}

} // namespace

QDialog* FilterListDialog::present(FilterList list, const Session& session, QWidget* parent,
                                   const QString& newFilter)
{
    auto* dialog = new FilterListDialog(list, session, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (!newFilter.isEmpty())
        dialog->add(newFilter);
    dialog->open();
    return dialog;
}

FilterListDialog::FilterListDialog(FilterList list, const Session& session, QWidget* parent)
    : QDialog(parent)
    , m_list(list)
    , m_entries(loadFilters(list))
    , m_table(new QTreeWidget)
    , m_name(new QLineEdit)
    , m_filter(new FilterEdit(session))
    , m_colour(new QComboBox)
    , m_mistake(makeParagraph({}))
{
    const bool colours = list == FilterList::Colouring;
    setWindowTitle(colours ? Tr::tr("Colouring Rules") : Tr::tr("Saved Filters"));
    for (const NamedFilter& entry : m_entries)
        m_storedTexts << entry.text;
    m_table->setAccessibleName(windowTitle());
    m_table->setHeaderLabels({Tr::tr("Name"), Tr::tr("Filter")});
    m_table->setRootIsDecorated(false);
    m_table->setAllColumnsShowFocus(true);
    m_table->setColumnWidth(0, 36 * fontMetrics().horizontalAdvance('0'));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel
                                         | QDialogButtonBox::RestoreDefaults);
    auto* listing = new QHBoxLayout;
    listing->addWidget(m_table);
    listing->addLayout(makeListButtons());
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(20, 16, 20, 16);
    page->setSpacing(10);
    if (colours) {
        page->addWidget(makeParagraph(
            Tr::tr("A row takes the colour of the first ticked rule that it matches, and its tool tip names "
                   "the rule."),
            TextStyle::Muted));
    }
    page->addLayout(listing, 1);
    page->addLayout(makeForm());
    page->addWidget(buttons);
    resize(112 * fontMetrics().horizontalAdvance('0'), 29 * fontMetrics().height());

    connect(buttons, &QDialogButtonBox::accepted, this, &FilterListDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] {
        m_entries = standardFilters(m_list);
        listEntries(0);
    });
    connect(m_table, &QTreeWidget::currentItemChanged, this, &FilterListDialog::fillForm);
    connect(m_table, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        m_entries[m_table->indexOfTopLevelItem(item)].enabled = item->checkState(0) == Qt::Checked;
    });
    connect(m_name, &QLineEdit::textChanged, this, &FilterListDialog::takeForm);
    connect(m_filter, &FilterEdit::checked, this, &FilterListDialog::takeForm);
    connect(m_colour, &QComboBox::currentIndexChanged, this, &FilterListDialog::takeForm);
    listEntries(0);
}

QLayout* FilterListDialog::makeListButtons()
{
    auto* column = new QVBoxLayout;
    const auto addButton = [&](const QString& text, const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        column->addWidget(button);
    };
    addButton(Tr::tr("&Add"), [this] { add({}); });
    addButton(Tr::tr("&Remove"), [this] { remove(); });
    addButton(Tr::tr("Move &Up"), [this] { shift(-1); });
    addButton(Tr::tr("Move &Down"), [this] { shift(1); });
    column->addStretch();
    return column;
}

QLayout* FilterListDialog::makeForm()
{
    const std::pair<QString, Tone> colours[] = {
        {Tr::tr("Blue"), Tone::Accent}, {Tr::tr("Green"), Tone::Good},      {Tr::tr("Amber"), Tone::Warning},
        {Tr::tr("Red"), Tone::Error},   {Tr::tr("Purple"), Tone::Emulated}, {Tr::tr("Grey"), Tone::Muted}};
    for (const auto& [name, tone] : colours)
        m_colour->addItem(swatchOf(tone), name, int(tone));
    m_colour->setAccessibleName(Tr::tr("Colour"));
    m_colour->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_name->setAccessibleName(Tr::tr("Name"));
    m_filter->setAccessibleName(Tr::tr("Filter"));
    m_mistake->setMinimumHeight(2 * fontMetrics().height());
    m_mistake->setAlignment(Qt::AlignTop);

    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Name:"), m_name);
    form->addRow(Tr::tr("&Colour:"), m_colour);
    form->addRow(Tr::tr("&Filter:"), m_filter);
    form->addRow(QString(), m_mistake);
    if (m_list == FilterList::Saved)
        form->setRowVisible(m_colour, false);
    return form;
}

int FilterListDialog::current() const
{
    return m_table->indexOfTopLevelItem(m_table->currentItem());
}

void FilterListDialog::listEntries(int chosen)
{
    const QSignalBlocker notTheUser(m_table);
    m_table->clear();
    for (int row = 0; row < m_entries.size(); ++row) {
        m_table->addTopLevelItem(new QTreeWidgetItem);
        showRow(row);
    }
    m_table->setCurrentItem(m_table->topLevelItem(std::min(chosen, int(m_entries.size()) - 1)));
    fillForm();
}

void FilterListDialog::showRow(int row)
{
    const QSignalBlocker notTheUser(m_table);
    const NamedFilter& entry = m_entries[row];
    QTreeWidgetItem* item = m_table->topLevelItem(row);
    item->setSizeHint(0, {0, fontMetrics().height() + 6});
    item->setText(0, entry.name);
    item->setText(1, entry.text);
    if (m_list == FilterList::Colouring) {
        item->setIcon(0, swatchOf(entry.tone));
        item->setCheckState(0, entry.enabled ? Qt::Checked : Qt::Unchecked);
    }
}

void FilterListDialog::fillForm()
{
    const QScopedValueRollback filling(m_fillingForm, true);
    const NamedFilter entry = m_entries.value(current());
    m_name->setText(entry.name);
    m_filter->setText(entry.text);
    m_colour->setCurrentIndex(m_colour->findData(int(entry.tone)));
    setMessage(m_mistake, m_filter->describeMistake());
    for (QWidget* field : std::initializer_list<QWidget*>{m_name, m_filter, m_colour})
        field->setEnabled(current() >= 0);
}

void FilterListDialog::takeForm()
{
    if (m_fillingForm || current() < 0)
        return;
    NamedFilter& entry = m_entries[current()];
    entry = {m_name->text().trimmed(), m_filter->text().trimmed(), Tone(m_colour->currentData().toInt()),
             entry.enabled};
    showRow(current());
    setMessage(m_mistake, m_filter->describeMistake());
}

void FilterListDialog::add(const QString& text)
{
    m_entries.prepend({.text = text});
    listEntries(0);
    m_name->setFocus();
}

void FilterListDialog::remove()
{
    if (const int row = current(); row >= 0) {
        m_entries.removeAt(row);
        listEntries(row);
    }
}

void FilterListDialog::shift(int by)
{
    if (const int row = current(); row >= 0 && row + by >= 0 && row + by < m_entries.size()) {
        m_entries.swapItemsAt(row, row + by);
        listEntries(row + by);
    }
}

void FilterListDialog::accept()
{
    m_entries.removeIf([](const NamedFilter& entry) { return entry.name.isEmpty() && entry.text.isEmpty(); });
    for (int row = 0; row < m_entries.size(); ++row) {
        // One that was stored before may name the nodes of another trace.
        if (m_storedTexts.contains(m_entries[row].text))
            continue;
        listEntries(row);
        if (m_filter->filter().isEmpty() && !m_filter->mistake())
            setMessage(m_mistake, Tr::tr("Type a filter, or remove this entry."));
        if (!m_mistake->text().isEmpty())
            return m_filter->goToMistake();
    }
    storeFilters(m_list, m_entries);
    QDialog::accept();
}

} // namespace arcscope::gui
