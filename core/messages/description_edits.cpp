#include "core/messages/description_edits.h"

#include "core/base/tr.h"
#include "core/messages/description_file.h"

namespace arcscope::messages {

namespace {

// The file may have been edited since the form was filled.
template <typename Named>
auto placeOf(std::vector<Named>& all, const QString& name)
{
    const auto found = std::ranges::find(all, name, &Named::name);
    if (found == all.end())
        throw Error(Error::Kind::Input, Tr::tr("“%1” is no longer in the description.").arg(name));
    return found;
}

// `read` sees the others without it. It keeps its place and its comments.
template <typename Named, typename Read>
void replace(std::vector<Named>& all, const QString& name, const Read& read)
{
    auto place = all.end();
    Named old;
    if (!name.isEmpty()) {
        old = *placeOf(all, name);
        place = all.erase(placeOf(all, name));
    }
    Named made = read(old);
    made.comments = old.comments;
    all.insert(place, std::move(made));
}

template <typename Change>
Description changed(const Description& description, const Change& change)
{
    std::vector<Message> messages(description.all().begin(), description.all().end());
    change(messages);
    return Description(std::move(messages), description.comments());
}

} // namespace

Description withMessage(const Description& description, const QString& name, const TomlTable::Pairs& form)
{
    return changed(description, [&](std::vector<Message>& messages) {
        replace(messages, name, [&](const Message& old) {
            return readMessage(TomlTable::ofForm(form), messages, old.signalList);
        });
    });
}

Description withSignal(const Description& description, const QString& message, const QString& name,
                       const TomlTable::Pairs& form)
{
    return changed(description, [&](std::vector<Message>& messages) {
        Message& owner = *placeOf(messages, message);
        replace(owner.signalList, name,
                [&](const Signal&) { return readSignal(TomlTable::ofForm(form), owner); });
    });
}

Description withoutMessage(const Description& description, const QString& name)
{
    return changed(description,
                   [&](std::vector<Message>& messages) { messages.erase(placeOf(messages, name)); });
}

Description withoutSignal(const Description& description, const QString& message, const QString& name)
{
    return changed(description, [&](std::vector<Message>& messages) {
        std::vector<Signal>& all = placeOf(messages, message)->signalList;
        all.erase(placeOf(all, name));
    });
}

} // namespace arcscope::messages
