// Keeps a table's columns as wide as their contents. Where the table is too narrow for them, columns of text
// give way if that saves the scroll bar, and a tool tip shows what was cut. Numbers and headings are never
// cut, and a width that the user has dragged stays.
#pragma once

#include <QObject>

#include <map>
#include <vector>

class QTableView;

namespace arcscope::gui {

class ColumnFitter : public QObject {
public:
    // The table owns it. A column of numbers is known by a heading that is set to the right. No column of
    // text is made narrower than so many digits.
    explicit ColumnFitter(QTableView& table, int narrowestText = 20);

    void fit();   // after the contents have changed. Columns only widen, so that they stand still
    void reset(); // for other contents: the next fit() measures afresh

    void reserve(int column, int width); // room for typing
    int wantedWidth() const;             // of the whole table, with nothing cut

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    int measure(int column) const;
    int widthWithin(int limit, int column) const;
    int totalWithin(int limit) const;
    void apply();

    QTableView& m_table;
    int m_narrowestText;
    std::vector<int> m_needed; // by column
    std::map<int, int> m_reserved;
    std::map<int, int> m_dragged;
    bool m_isApplying = false;
};

} // namespace arcscope::gui
