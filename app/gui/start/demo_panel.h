// The emulated networks on the start page: a few as cards, and the rest as a list.
#pragma once

#include "device/source/provider.h"

#include <QWidget>

namespace arcscope::gui {

class DemoPanel : public QWidget {
    Q_OBJECT

public:
    explicit DemoPanel(std::vector<source::SourceInfo> demos);

Q_SIGNALS:
    void chosen(const arcscope::source::SourceInfo& demo);

private:
    QWidget* makeList(const std::vector<source::SourceInfo>& demos);
};

} // namespace arcscope::gui
