// A field for a whole number, as people type one. It signals each valid number at once. Invalid text gets an
// error message when editing ends.
#pragma once

#include <QLineEdit>

#include <functional>
#include <optional>

namespace arcscope::gui {

class NumberEdit : public QLineEdit {
    Q_OBJECT

public:
    using Parser = std::function<int(const QString&)>; // throws an input Error

    explicit NumberEdit(Parser parse);
    NumberEdit(int minimum, int maximum);

    // Leaves the text alone if it already means this number, or is still being typed.
    void present(int number, const QString& text);
    void present(int number) { present(number, QString::number(number)); }

    QSize sizeHint() const override;

Q_SIGNALS:
    void numberEntered(int number);

private:
    void read();
    void finish();

    Parser m_parse;
    std::optional<int> m_number; // the last valid one, and its text
    QString m_text;
    QString m_problem;
    QAction* m_sign;
};

} // namespace arcscope::gui
