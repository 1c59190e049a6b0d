// Small parts that the forms of several views are made of.
#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

#include <functional>

namespace arcscope::gui {

QPushButton* makeButton(const QString& text, const std::function<void()>& clicked);

// The widget on the colour of a page, with scroll bars where it does not fit.
QWidget* scrolling(QWidget* content);

// A line between two parts of a view.
QWidget* makeRule(Qt::Orientation orientation);

// Safe to call from a slot that one of these widgets triggered.
void clearLayout(QLayout* layout);

} // namespace arcscope::gui
