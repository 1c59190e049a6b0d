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
    box->setInformativeText(QStringList{
        Tr::tr("No physical adapter has been tried with it. The manual lists what is assumed about one."),
        Tr::tr("The German, Japanese and Chinese texts are model-translated."),
        Tr::tr("Built on Qt, QCustomPlot and libusb, and passed on under the GNU GPL, version 3 or later, "
               "with no warranty.")}
                                .join("\n\n"));
    box->open();
}

} // namespace arcscope::gui
