#include "core/filter/completion.h"

#include "core/base/phrases.h"
#include "core/base/tr.h"
#include "core/filter/compose.h"
#include "core/filter/operand.h"

namespace arcscope::filter {

namespace {

using Choices = std::vector<Completion::Choice>;

// Where the word or the unclosed string before the cursor begins.
qsizetype startOfWord(const QString& text, qsizetype cursor)
{
    std::optional<qsizetype> quote;
    for (qsizetype at = 0; at < cursor; ++at) {
        if (text[at] == '\\')
            ++at;
        else if (text[at] == '"')
            quote = quote ? std::nullopt : std::optional(at);
    }
    while (cursor > 0 && isWordCharacter(text[cursor - 1]))
        --cursor;
    return quote.value_or(cursor);
}

Choices fieldChoices(const messages::Description& description)
{
    Choices choices;
    for (const decode::NamedField& field : decode::NamedField::all(description)) {
        choices.push_back({field.name(),
                           field.signal()        ? dotted({field.signal()->place(), field.signal()->unit})
                               : field.message() ? field.message()->match.label()
                                                 : field.label()});
    }
    return choices;
}

Choices valueChoices(const Type& type, const trace::NodeNames& nodes)
{
    Choices choices;
    if (type.holdsNodes()) {
        for (const arcnet::NodeId id : nodes.labelled().ids()) {
            if (!nodes.name(id).isEmpty())
                choices.push_back({quoted(nodes.name(id)), id.toString()});
        }
        choices.push_back({quoted("broadcast"), "0"});
    } else {
        for (const auto& [number, name] : type.names())
            choices.push_back({quoted(name), QString::number(number)});
    }
    return choices;
}

Choices operatorChoices()
{
    return {{"and", Tr::tr("Both tests")},
            {"or", Tr::tr("Either test")},
            {"contains", Tr::tr("Holds these bytes or this text")},
            {"matches", Tr::tr("Fits a regular expression")},
            {"in", Tr::tr("Is in a set, such as {5, 10..14}")},
            {"not in", Tr::tr("Is not in a set")},
            {"xor", Tr::tr("One test, but not both")}};
}

// The index of the "in" whose set the tokens end in, if they do.
std::optional<std::size_t> openSet(std::span<const Token> tokens)
{
    for (std::size_t i = tokens.size(); i-- > 1 && tokens[i].symbol != Symbol::CloseBrace;) {
        if (tokens[i].symbol == Symbol::OpenBrace && tokens[i - 1].symbol == Symbol::In)
            return i - 1;
    }
    return {};
}

Choices choicesAfter(std::span<const Token> tokens, const trace::NodeNames& nodes,
                     const messages::Description& description)
{
    if (tokens.empty())
        return fieldChoices(description);
    const Symbol last = tokens.back().symbol;
    std::optional<std::size_t> relation = isComparison(last) ? tokens.size() - 1 : openSet(tokens);
    if (relation > 0U) {
        if (*relation > 1 && tokens[*relation - 1].symbol == Symbol::Not)
            --*relation;
        const auto field = decode::NamedField::find(tokens[*relation - 1].text, description);
        return field ? valueChoices(Type::of(*field), nodes) : Choices();
    }
    const bool afterValue =
        last <= Symbol::Ranges || last == Symbol::CloseParenthesis || last == Symbol::CloseBrace;
    return afterValue ? operatorChoices() : fieldChoices(description);
}

} // namespace

Completion complete(const QString& text, qsizetype cursor, const trace::NodeNames& nodes,
                    const messages::Description& description)
{
    const qsizetype start = startOfWord(text, cursor);
    qsizetype end = cursor;
    while (end < text.size() && isWordCharacter(text[end]))
        ++end;
    if (text.mid(start, 1) == "\"" && text.mid(end, 1) == "\"" && end > start)
        ++end;

    std::vector<Token> before;
    try {
        before = tokenize(text.left(start));
    } catch (const SyntaxError&) {
        return {};
    }
    before.pop_back();

    // Digits are a value already, and no part of a name that happens to contain them.
    const QString typed = text.mid(start, cursor - start);
    if (!typed.isEmpty() && typed.front().isDigit())
        return {};
    const QString sought = QString(typed).remove('"');
    Choices choices = choicesAfter(before, nodes, description);
    std::erase_if(choices,
                  [&](const auto& choice) { return !choice.text.contains(sought, Qt::CaseInsensitive); });
    std::ranges::stable_partition(choices, [&](const auto& choice) {
        return QStringView(choice.text)
            .mid(choice.text.startsWith('"') ? 1 : 0)
            .startsWith(sought, Qt::CaseInsensitive);
    });
    return {{start, end - start}, std::move(choices)};
}

} // namespace arcscope::filter
