// Instructions as a numbered list.
#pragma once

#include "app/gui/widgets/text.h"

#include <QGridLayout>

namespace arcscope::gui {

inline QLayout* makeStepList(const QStringList& steps)
{
    auto* list = new QGridLayout;
    list->setSpacing(6);
    list->setColumnStretch(1, 1);
    for (int row = 0; row < steps.size(); ++row) {
        list->addWidget(makeLabel(QString::number(row + 1) + '.', TextStyle::Muted), row, 0, Qt::AlignTop);
        QLabel* step = makeParagraph(steps[row]);
        step->setAlignment(Qt::AlignTop);
        list->addWidget(step, row, 1);
    }
    return list;
}

} // namespace arcscope::gui
