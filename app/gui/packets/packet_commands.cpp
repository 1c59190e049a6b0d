#include "app/gui/packets/packet_commands.h"

#include "app/gui/decoding/decode_as_dialog.h"
#include "app/gui/filtering/filter_bar.h"
#include "app/gui/filtering/filter_list_dialog.h"
#include "app/gui/packets/export_dialog.h"
#include "app/gui/packets/packet_list.h"
#include "app/gui/packets/packet_model.h"
#include "app/gui/packets/wireshark.h"
#include "app/gui/session/display_filter.h"
#include "app/gui/session/document_manager.h"
#include "app/gui/session/markers.h"
#include "app/gui/session/message_file.h"
#include "app/gui/session/navigation.h"
#include "app/gui/session/node_labels.h"
#include "app/gui/session/notices.h"
#include "app/gui/session/session.h"
#include "app/gui/widgets/text.h"
#include "core/base/tr.h"
#include "core/filter/compose.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QMenu>

namespace arcscope::gui {

namespace {

// Unlike QInputDialog's own functions, this runs no event loop under its caller's feet.
QInputDialog* makeQuestion(QWidget* parent, const QString& title, const QString& label)
{
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setLabelText(label);
    return dialog;
}

} // namespace

PacketCommands::PacketCommands(Session& session, PacketModel& model, PacketList& list, FilterBar& filterBar,
                               QWidget* view)
    : QObject(view)
    , m_session(session)
    , m_model(model)
    , m_list(list)
    , m_filterBar(filterBar)
    , m_view(view)
    , m_copying{makeAction(Tr::tr("&Copy Rows"), QKeySequence::Copy, [this] { copy(CopyForm::Cells); }),
                makeAction(Tr::tr("Copy Data as &Hex"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                           [this] { copy(CopyForm::DataHex); }),
                makeAction(Tr::tr("Copy as Hex D&ump"), {}, [this] { copy(CopyForm::HexDump); })}
    , m_comment(makeAction(Tr::tr("Co&mment…"), Qt::CTRL | Qt::ALT | Qt::Key_C, [this] { editComment(); }))
    , m_reference(
          makeAction(Tr::tr("Time &Reference"), Qt::CTRL | Qt::Key_T, [this] { toggleTimeReference(); }))
    , m_onLine(makeAction(Tr::tr("Sho&w on the Line"), Qt::CTRL | Qt::Key_J, [this] { showOnLine(); }))
    , m_addColumn(makeAction(Tr::tr("&Add a Column…"), {}, [this] { askForColumn(); }))
    , m_colouring(makeAction(Tr::tr("C&olouring Rules…"), {}, [this] { editColouring({}); }))
    , m_decodeAs(makeAction(Tr::tr("&Decode As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_U,
                            [this] {
                                DecodeAsDialog::present(m_session,
                                                        m_model.recordAt(m_list.selectedPosition()), m_view);
                            }))
    , m_replay(makeAction(Tr::tr("Repla&y Selection"), {},
                          [this] { m_session.navigation().offerForReplay(selectedRows()); }))
    , m_export(makeAction(Tr::tr("&Export…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, [this] { askToExport(); }))
    , m_wireshark(makeAction(Tr::tr("Open in &Wireshark"), {}, [this] { openInWireshark(m_session); }))
    , m_timeFormats(makeTimeFormatMenu())
{
    m_copying.first()->setShortcutContext(Qt::WidgetShortcut); // the tree and the bytes copy their own
    m_list.addAction(m_copying.first());
    m_reference->setCheckable(true);
    m_wireshark->setVisible(hasWireshark());

    connect(&session.labels(), &NodeLabels::namesChanged, this, &PacketCommands::loadStyle);
    connect(&session.messages(), &MessageFile::aboutToRename, this,
            [this](const MessageFile::Renaming& renaming) {
                m_model.style().store(
                    [&](const QString& name) { return MessageFile::renamed(name, renaming); });
            });
    connect(&session.messages(), &MessageFile::changed, this, &PacketCommands::loadStyle);
    loadStyle();
}

QAction* PacketCommands::makeAction(const QString& text, const QKeySequence& keys,
                                    const std::function<void()>& work)
{
    auto* action = new QAction(text, this);
    action->setShortcut(keys);
    connect(action, &QAction::triggered, this, work);
    return action;
}

QMenu* PacketCommands::makeTimeFormatMenu()
{
    auto* menu = new QMenu(Tr::tr("&Time Format"), m_view);
    auto* group = new QActionGroup(menu);
    for (const TimeFormat format : allTimeFormats) {
        QAction* action = menu->addAction(titleOf(format), this, [this, format] {
            changeStyle([format](ListStyle& style) { style.timeFormat = format; });
        });
        group->addAction(action)->setCheckable(true);
    }
    return menu;
}

void PacketCommands::addTo(QMenu* menu) const
{
    menu->addActions({m_onLine, m_comment, m_reference});
    menu->addActions(m_copying);
    menu->addSeparator();
    menu->addMenu(m_timeFormats);
    menu->addActions({m_addColumn, m_colouring, m_decodeAs});
}

void PacketCommands::enableActions()
{
    const int position = m_list.selectedPosition();
    for (QAction* action : m_copying + QList{m_comment, m_reference, m_onLine, m_replay})
        action->setEnabled(position >= 0);
    m_onLine->setVisible(m_session.documents().capabilities().seesFrames);
    for (QAction* action : fileActions())
        action->setEnabled(!m_model.snapshot().empty());
    m_reference->setChecked(m_model.isTimeReference(position));
}

void PacketCommands::popUp(QPoint place, const std::function<void(QMenu*)>& fill)
{
    auto* menu = new QMenu(m_view);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fill(menu);
    menu->popup(place);
}

void PacketCommands::addFilterChoices(QMenu* menu, const QString& test)
{
    const auto offer = [&](const QString& text, const QString& filter) {
        menu->addAction(text, this, [this, filter] { m_session.navigation().showFiltered(filter); });
    };
    const QString current = m_session.filter().current().text();
    const QString shown = menu->fontMetrics().elidedText(test, Qt::ElideRight, m_view->width() / 3);
    menu->addAction(plainMenuText(shown))->setEnabled(false);
    offer(Tr::tr("Apply as &Filter"), test);
    offer(Tr::tr("&Hide These"), filter::both(current, filter::opposite(test)));
    if (!current.isEmpty()) {
        offer(Tr::tr("Add to the Filter with A&nd"), filter::both(current, test));
        offer(Tr::tr("Add to the Filter &with Or"), filter::either(current, test));
    }
    menu->addAction(Tr::tr("Pr&epare as Filter"), this, [this, test] { m_filterBar.prepare(test); });
    menu->addAction(Tr::tr("C&olour These…"), this, [this, test] { editColouring(test); });
}

void PacketCommands::offerForRow(QPoint place)
{
    const trace::Record* record = m_model.recordAt(m_list.selectedPosition());
    if (!record)
        return;
    popUp(place, [&](QMenu* menu) {
        const trace::NodeNames& names = m_model.style().names;
        const arcnet::NodeId from = record->source();
        const arcnet::NodeId to = record->destination();
        const auto offer = [&](const QString& title, const QString& test) {
            addFilterChoices(menu->addMenu(plainMenuText(title)), test);
        };
        if (record->isPacket() && record->frame.size() >= 2) {
            offer(Tr::tr("Node %1").arg(names.describe(from)), "arcnet.addr == " + from.toString());
            if (!to.isBroadcast()) {
                offer(Tr::tr("Node %1").arg(names.describe(to)), "arcnet.addr == " + to.toString());
                offer(Tr::tr("Packets Between These Two Nodes"), filter::testForPair(from, to));
            }
            menu->addSeparator();
        }
        menu->addAction(Tr::tr("Add a Mar&ker Here…"), this,
                        [this, time = record->orderedTime()] { m_session.markers().askToAddAt(time); })
            ->setEnabled(m_session.markers().canAdd());
        menu->addActions({m_onLine, m_comment, m_reference, m_decodeAs});
        menu->addSeparator();
        menu->addActions(m_copying);
        menu->addActions({m_export, m_replay});
    });
}

void PacketCommands::offerForHeading(int column, QPoint place)
{
    popUp(place, [&](QMenu* menu) {
        if (const std::optional<decode::NamedField> field = m_model.fieldOf(column)) {
            menu->addAction(Tr::tr("&Remove This Column"), this, [this, field] { removeColumn(*field); });
        }
        menu->addAction(m_addColumn);
        menu->addMenu(m_timeFormats);
    });
}

void PacketCommands::offerForField(const ChosenField& field, QPoint place)
{
    popUp(place, [&](QMenu* menu) {
        addFilterChoices(menu, field.test);
        menu->addSeparator();
        QAction* column = menu->addAction(Tr::tr("Show as a &Column"), this, [this, field](bool shown) {
            if (shown)
                addColumn(field.field);
            else
                removeColumn(field.field);
        });
        column->setCheckable(true);
        column->setChecked(std::ranges::count(m_model.style().columns, field.field) > 0);
        menu->addSeparator();
        const auto offerCopy = [&](const QString& title, const QString& text) {
            menu->addAction(title, this, [text] { QApplication::clipboard()->setText(text); })
                ->setEnabled(!text.isEmpty());
        };
        offerCopy(Tr::tr("Copy the &Value"), field.value);
        offerCopy(Tr::tr("Copy as He&x"), field.hex);
    });
}

void PacketCommands::showOnLine()
{
    if (const trace::Record* record = m_model.recordAt(m_list.selectedPosition()))
        m_session.navigation().showOnLine(record->orderedTime());
}

void PacketCommands::loadStyle()
{
    m_model.setStyle(ListStyle::load(m_session.labels().names(), m_session.messages().description()));
    m_timeFormats->actions().at(int(m_model.style().timeFormat))->setChecked(true);
}

void PacketCommands::changeStyle(const std::function<void(ListStyle&)>& change)
{
    ListStyle style = m_model.style();
    change(style);
    style.store();
    loadStyle();
}

void PacketCommands::addColumn(const decode::NamedField& field)
{
    if (std::ranges::count(m_model.style().columns, field) == 0)
        changeStyle([field](ListStyle& style) { style.columns.push_back(field); });
}

void PacketCommands::removeColumn(const decode::NamedField& field)
{
    changeStyle([field](ListStyle& style) { std::erase(style.columns, field); });
}

void PacketCommands::askForColumn()
{
    QStringList names;
    for (const decode::NamedField& field : decode::NamedField::all(m_session.messages().description()))
        names << field.name();
    names.sort();
    QInputDialog* question = makeQuestion(m_view, Tr::tr("Add a Column"), Tr::tr("The field's name:"));
    question->setComboBoxItems(names);
    question->setComboBoxEditable(true);
    connect(question, &QInputDialog::textValueSelected, this, [this](const QString& name) {
        m_session.notices().attempt("column", [&] {
            addColumn(decode::NamedField::parse(name, m_session.messages().description()));
        });
    });
    question->open();
}

void PacketCommands::editColouring(const QString& newRule)
{
    connect(FilterListDialog::present(FilterList::Colouring, m_session, m_view, newRule), &QDialog::accepted,
            this, &PacketCommands::loadStyle);
}

void PacketCommands::editComment()
{
    const trace::Record* record = m_model.recordAt(m_list.selectedPosition());
    if (!record)
        return;
    QInputDialog* question = makeQuestion(
        m_view, Tr::tr("Comment on Record %1").arg(record->number),
        Tr::tr("The trace's file is not changed. A pcapng that you save or export holds the comment."));
    question->setOption(QInputDialog::UsePlainTextEditForTextInput);
    question->setTextValue(QString::fromUtf8(record->comment.data(), qsizetype(record->comment.size())));
    const trace::Record identity{.number = record->number, .time = record->time};
    connect(question, &QInputDialog::textValueSelected, this, [this, identity](const QString& text) {
        m_session.documents().setComment(identity, text.trimmed());
    });
    question->open();
}

void PacketCommands::toggleTimeReference()
{
    const int position = m_list.selectedPosition();
    const bool setting = !m_model.isTimeReference(position);
    m_model.setTimeReference(setting ? position : -1);
    if (setting)
        changeStyle([](ListStyle& style) { style.timeFormat = TimeFormat::SinceReference; });
    enableActions();
}

void PacketCommands::copy(CopyForm form)
{
    constexpr std::size_t maxRows = 2000; // which are read and decoded without a wait that shows
    std::vector<int> positions;
    for (const auto& [first, last] : m_list.selectedRuns()) {
        for (int position = first; position <= last && positions.size() <= maxRows; ++position)
            positions.push_back(position);
    }
    if (positions.size() > maxRows) {
        return m_session.notices().post({Tone::Warning,
                                         Tr::tr("Nothing was copied, because more than %1 rows are selected.")
                                             .arg(groupedNumber(maxRows)),
                                         Tr::tr("Export…"), [this] { m_export->trigger(); }, "copy"});
    }
    m_session.notices().withdraw("copy");
    QApplication::clipboard()->setText(textOfRows(m_model, positions, form));
}

std::vector<filter::RowRange> PacketCommands::selectedRows() const
{
    std::vector<filter::RowRange> ranges;
    for (const auto& [first, last] : m_list.selectedRuns())
        ranges.push_back({m_model.rows().rowAt(first), m_model.rows().rowAt(last) + 1});
    return ranges;
}

void PacketCommands::askToExport()
{
    const auto runs = m_list.selectedRuns();
    ExportOffer offer{.columns = m_model.style().columns};
    if (m_model.judgedEnd() >= m_model.snapshot().endRow)
        offer.matching = m_model.rows().count();
    offer.selection = selectedRows();
    for (const auto& [first, last] : runs)
        offer.selected += std::uint64_t(last - first) + 1;
    if (offer.selected > 1) {
        const auto timeAt = [this](int position) {
            const trace::Record* record = m_model.recordAt(position);
            return record ? formatTime(TimeFormat::SinceReference, record->time, m_model.snapshot().firstTime)
                          : QString();
        };
        offer.from = timeAt(runs.front().first);
        offer.to = timeAt(runs.back().second);
    }
    ExportDialog::present(m_session, std::move(offer), m_view);
}

} // namespace arcscope::gui
