// What the user can do with the rows of the packet list and with their fields, and the menus that offer it.
#pragma once

#include "app/gui/packets/copying.h"
#include "app/gui/packets/record_details.h"
#include "core/filter/scan.h"

#include <QObject>

class QAction;
class QMenu;

namespace arcscope::gui {

class FilterBar;
class PacketList;
class PacketModel;
class Session;
struct ListStyle;

class PacketCommands : public QObject {
public:
    PacketCommands(Session& session, PacketModel& model, PacketList& list, FilterBar& filterBar,
                   QWidget* view);

    void addTo(QMenu* menu) const;
    QList<QAction*> fileActions() const { return {m_export, m_wireshark}; }
    QAction* replayAction() const { return m_replay; }

    void offerForRow(QPoint place);
    void offerForHeading(int column, QPoint place);
    void offerForField(const ChosenField& field, QPoint place);

    void enableActions();

private:
    QAction* makeAction(const QString& text, const QKeySequence& keys, const std::function<void()>& work);
    QMenu* makeTimeFormatMenu();
    void popUp(QPoint place, const std::function<void(QMenu*)>& fill);
    void addFilterChoices(QMenu* menu, const QString& test);
    void loadStyle();
    void changeStyle(const std::function<void(ListStyle&)>& change);
    void askForColumn();
    void addColumn(const decode::NamedField& field);
    void removeColumn(const decode::NamedField& field);
    void editColouring(const QString& newRule);
    void editComment();
    void toggleTimeReference();
    void showOnLine();
    void copy(CopyForm form);
    void askToExport();
    std::vector<filter::RowRange> selectedRows() const;

    Session& m_session;
    PacketModel& m_model;
    PacketList& m_list;
    FilterBar& m_filterBar;
    QWidget* m_view;
    QList<QAction*> m_copying;
    QAction* m_comment;
    QAction* m_reference;
    QAction* m_onLine;
    QAction* m_addColumn;
    QAction* m_colouring;
    QAction* m_decodeAs;
    QAction* m_replay;
    QAction* m_export;
    QAction* m_wireshark;
    QMenu* m_timeFormats;
};

} // namespace arcscope::gui
