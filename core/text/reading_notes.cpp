#include "core/text/reading_notes.h"

#include <mutex>
#include <vector>

namespace arcscope::text {

namespace {

std::mutex noteMutex;
std::vector<const NoteHandler*> noteHandlers;

} // namespace

NoteListener::NoteListener(NoteHandler handler)
    : m_handler(std::move(handler))
{
    const std::scoped_lock lock(noteMutex);
    noteHandlers.push_back(&m_handler);
}

NoteListener::~NoteListener()
{
    const std::scoped_lock lock(noteMutex);
    std::erase(noteHandlers, &m_handler);
}

void postNote(const QString& note)
{
    const std::scoped_lock lock(noteMutex);
    if (!noteHandlers.empty())
        (*noteHandlers.back())(note);
}

} // namespace arcscope::text
