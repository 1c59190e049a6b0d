// Edits the saved filters or the colouring rules. Accepting it stores them.
#pragma once

#include "app/gui/filtering/filter_store.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace arcscope::gui {

class FilterEdit;
class Session;

class FilterListDialog : public QDialog {
public:
    // A filter that is given becomes a new first entry.
    static QDialog* present(FilterList list, const Session& session, QWidget* parent,
                            const QString& newFilter = {});

    void accept() override;

private:
    FilterListDialog(FilterList list, const Session& session, QWidget* parent);

    QLayout* makeListButtons();
    QLayout* makeForm();
    int current() const;
    void listEntries(int chosen);
    void showRow(int row);
    void fillForm();
    void takeForm();
    void add(const QString& text);
    void remove();
    void shift(int by);

    FilterList m_list;
    QList<NamedFilter> m_entries;
    QStringList m_storedTexts;
    QTreeWidget* m_table;
    QLineEdit* m_name;
    FilterEdit* m_filter;
    QComboBox* m_colour;
    QLabel* m_mistake;
    bool m_fillingForm = false;
};

} // namespace arcscope::gui
