#include "app/gui/help/about.h"

#include "app/gui/theme/icons.h"
#include "core/base/tr.h"
#include "core/base/version.h"

#include <QMessageBox>

namespace arcscope::gui {

void showAbout(QWidget* window)
{
    auto* box = new QMessageBox(window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(Tr::tr("About Arcscope"));
    box->setIconPixmap(icon("arcscope").pixmap(QSize(64, 64), window->devicePixelRatioF()));
    box->setTextFormat(Qt::PlainText);
    box->setText(QString("Arcscope %1\n").arg(version()) + Tr::tr("Analyzer and configurator for ARCNET"));
    box->setInformativeText(
        QStringList{Tr::tr("Arcscope has not been tested with a physical adapter. The manual lists what it "
                           "assumes about one."),
                    Tr::tr("The German, Japanese and Chinese texts are model-translated."),
                    Tr::tr("Arcscope is free software under the GNU General Public License, version 3 or "
                           "later. It comes with no warranty. It uses Qt, QCustomPlot and libusb.")}
            .join("\n\n"));
    box->open();
}

} // namespace arcscope::gui
