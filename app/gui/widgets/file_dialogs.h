// Dialogs that ask for a file's name. They return at once, so that a capture goes on being drawn,
// and open in the folder that was used last.
#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace arcscope::gui {

using PathHandler = std::function<void(const QString& path)>;

// Each filter reads "Scenarios (*.toml)". "All files" is added to them.
void askToOpen(QWidget* parent, const QString& title, const QStringList& filters, const PathHandler& chosen);

// It opens in `start`, or above it if that is not there yet.
void askForFolder(QWidget* parent, const QString& title, const QString& start, const PathHandler& chosen);

// The filters for whatever opens as a trace.
QStringList recordingFilters();

// A name typed without an extension gets the first one of the chosen filter.
void askToSave(QWidget* parent, const QString& title, const QStringList& filters,
               const QString& suggestedName, const PathHandler& chosen);

} // namespace arcscope::gui
