// Runs work on a pool thread, and brings its result or its Error back to the window's thread.
#pragma once

#include "core/base/error.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <variant>

namespace arcscope::gui {

// Neither handler is called once the receiver has gone.
template <typename Work, typename Done, typename Failed>
void inBackground(QObject* receiver, Work work, Done done, Failed failed)
{
    auto outcome = std::make_shared<std::variant<std::monostate, decltype(work()), Error>>();
    auto* watcher = new QFutureWatcher<void>(receiver);
    QObject::connect(watcher, &QFutureWatcherBase::finished, receiver, [=] {
        watcher->deleteLater();
        outcome->index() == 1 ? done(std::get<1>(*outcome)) : failed(std::get<Error>(*outcome));
    });
    watcher->setFuture(QtConcurrent::run([outcome, work = std::move(work)] {
        try {
            outcome->template emplace<1>(work());
        } catch (const Error& error) {
            outcome->template emplace<Error>(error);
        }
    }));
}

} // namespace arcscope::gui
