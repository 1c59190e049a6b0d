// A line in which a filter is typed. It completes words, checks the text at each key and underlines a
// mistake.
#pragma once

#include "core/filter/completion.h"

#include <QLineEdit>

class QCompleter;
class QStandardItemModel;

namespace arcscope::gui {

class Session;

class FilterEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit FilterEdit(const Session& session); // for the names of nodes

    // The text as a filter, which is of no use while there is a mistake.
    const filter::Filter& filter() const { return m_filter; }
    const std::optional<filter::SyntaxError>& mistake() const { return m_mistake; }
    QString describeMistake() const; // with its column; empty if there is none

    void goToMistake();

Q_SIGNALS:
    void checked();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void check();
    void offer(const filter::Completion& completion);
    void offerWords(bool asked);
    void offerHistory();
    void take(const QString& choice);
    bool handleWhileOffering(const QKeyEvent& key);

    const Session& m_session;
    QStandardItemModel* m_choices;
    QCompleter* m_completer;
    filter::Place m_replaced;
    filter::Filter m_filter;
    std::optional<filter::SyntaxError> m_mistake;
};

} // namespace arcscope::gui
