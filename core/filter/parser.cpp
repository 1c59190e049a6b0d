#include "core/filter/parser.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace arcscope::filter {

namespace {

Syntax makeSyntax(const Token& token, std::vector<Syntax> children)
{
    const qsizetype start = std::min(token.place.start, children.front().place.start);
    const qsizetype end = std::max(token.place.end(), children.back().place.end());
    return {token, {start, end - start}, std::move(children)};
}

template <class... Children>
Syntax makeSyntax(const Token& token, Syntax first, Children... others)
{
    std::vector<Syntax> children;
    children.push_back(std::move(first));
    (children.push_back(std::move(others)), ...);
    return makeSyntax(token, std::move(children));
}

// Recursive descent, from the operators that bind least to those that bind most.
class Parser {
public:
    explicit Parser(const QString& text)
        : m_tokens(tokenize(text))
    {
    }

    std::optional<Syntax> whole()
    {
        if (at(Symbol::End))
            return {};
        Syntax tree = logic();
        if (at(Symbol::CloseParenthesis))
            throw SyntaxError(current().place, Tr::tr("This ) has no ( before it."));
        if (!at(Symbol::End))
            throw missingOperator();
        return tree;
    }

private:
    // Every step that makes the tree deeper passes through here, so no later walk of it can overrun the
    // stack.
    class Descent {
    public:
        explicit Descent(Parser& parser)
            : m_parser(parser)
            , m_before(parser.m_depth)
        {
        }
        ~Descent() { m_parser.m_depth = m_before; }

        void deeper()
        {
            if (++m_parser.m_depth > Filter::deepestNesting) {
                throw SyntaxError(
                    m_parser.current().place,
                    Tr::tr("A filter may nest %1 levels deep at most.").arg(Filter::deepestNesting));
            }
        }

    private:
        Parser& m_parser;
        int m_before;
    };

    const Token& current() const { return m_tokens[m_next]; }
    bool at(Symbol symbol) const { return current().symbol == symbol; }
    const Token& take() { return m_tokens[m_next++]; }

    Syntax logic(Symbol joint = Symbol::Or)
    {
        const auto operand = [&] {
            return joint == Symbol::And ? negation() : logic(joint == Symbol::Or ? Symbol::Xor : Symbol::And);
        };
        std::vector<Syntax> operands;
        operands.push_back(operand());
        const Token& token = current();
        while (at(joint)) {
            take();
            operands.push_back(operand());
        }
        return operands.size() == 1 ? std::move(operands.front()) : makeSyntax(token, std::move(operands));
    }

    Syntax negation()
    {
        if (!at(Symbol::Not) && !at(Symbol::Any) && !at(Symbol::All))
            return relation();
        Descent descent(*this);
        descent.deeper();
        const Token& token = take();
        return makeSyntax(token, negation());
    }

    Syntax relation()
    {
        Syntax left = arithmetic();
        if (at(Symbol::Not) && m_tokens[m_next + 1].symbol == Symbol::In) {
            const Token& token = take();
            return makeSyntax(token, membership(std::move(left)));
        }
        if (at(Symbol::In))
            return membership(std::move(left));

        Descent descent(*this);
        std::vector<Syntax> chain;
        while (isComparison(current().symbol)) {
            if (!chain.empty())
                descent.deeper();
            const Token& token = take();
            Syntax right = arithmetic();
            // Only a value can be shared by two comparisons; copying anything else could double the tree.
            if (isComparison(current().symbol) && right.symbol() >= Symbol::Or
                && right.symbol() <= Symbol::In)
                throw missingOperator();
            chain.push_back(makeSyntax(token, std::move(left), right));
            left = std::move(right);
        }
        if (chain.size() > 1) {
            const Token joint{Symbol::And, chain.front().place};
            return makeSyntax(joint, std::move(chain));
        }
        return std::move(chain.empty() ? left : chain.front());
    }

    // Wireshark before 3.6 had no commas between members, so they are optional.
    Syntax membership(Syntax left)
    {
        const Token& token = take();
        if (!at(Symbol::OpenBrace)) {
            throw SyntaxError(current().place, Tr::tr("A set in braces must follow \"in\"."),
                              Tr::tr("For example: %1").arg("arcnet.src in {5, 10..14}"));
        }
        const Token& open = take();
        Descent descent(*this);
        descent.deeper();
        std::vector<Syntax> children;
        children.push_back(std::move(left));
        do {
            if (at(Symbol::Comma) && children.size() > 1)
                take();
            children.push_back(arithmetic());
            if (at(Symbol::To)) {
                const Token& to = take();
                Syntax last = arithmetic();
                children.back() = makeSyntax(to, std::move(children.back()), std::move(last));
            }
        } while (at(Symbol::Comma) || current().symbol <= Symbol::Character);
        return closed(makeSyntax(token, std::move(children)), open);
    }

    static int strengthOf(Symbol symbol)
    {
        if (symbol < Symbol::Mask || symbol > Symbol::Remainder)
            return 0;
        return symbol == Symbol::Mask ? 1 : symbol <= Symbol::Minus ? 2 : 3;
    }

    Syntax arithmetic(int weakest = 1)
    {
        Descent descent(*this);
        Syntax left = signedValue();
        while (strengthOf(current().symbol) >= weakest) {
            descent.deeper();
            const Token& token = take();
            Syntax right = arithmetic(strengthOf(token.symbol) + 1);
            left = makeSyntax(token, std::move(left), std::move(right));
        }
        return left;
    }

    Syntax signedValue()
    {
        if (!at(Symbol::Plus) && !at(Symbol::Minus))
            return selection();
        Descent descent(*this);
        descent.deeper();
        const Token& sign = take();
        Syntax operand = signedValue();
        return sign.symbol == Symbol::Plus ? std::move(operand) : makeSyntax(sign, std::move(operand));
    }

    Syntax selection()
    {
        Descent descent(*this);
        Syntax whole = primary();
        if (at(Symbol::Layer)) {
            const Token& token = take();
            if (!at(Symbol::Word) && !at(Symbol::Ranges))
                throw SyntaxError(token.place, Tr::tr("A layer's number must follow #."));
            const Token& layers = take();
            whole = makeSyntax(token, std::move(whole), Syntax{layers, layers.place});
        }
        while (at(Symbol::Ranges)) {
            descent.deeper();
            whole = makeSyntax(take(), std::move(whole));
        }
        return whole;
    }

    Syntax primary()
    {
        Descent descent(*this);
        if (at(Symbol::OpenParenthesis) || at(Symbol::OpenBrace)) {
            descent.deeper();
            const Token& open = take();
            Syntax inner = logic();
            inner.place = {open.place.start, inner.place.end() - open.place.start};
            return closed(std::move(inner), open);
        }
        if (current().symbol > Symbol::Character)
            throw missingValue();
        const Token& token = take();
        if (token.symbol != Symbol::Word || !at(Symbol::OpenParenthesis))
            return {token, token.place};

        descent.deeper();
        const Token& open = current();
        std::vector<Syntax> arguments;
        do {
            take();
            arguments.push_back(arithmetic());
        } while (at(Symbol::Comma));
        return closed(makeSyntax(token, std::move(arguments)), open);
    }

    Syntax closed(Syntax inner, const Token& open)
    {
        const bool brace = open.symbol == Symbol::OpenBrace;
        if (at(Symbol::End)) {
            throw SyntaxError(open.place,
                              brace ? Tr::tr("This { has no } after it.")
                                    : Tr::tr("This ( has no ) after it."));
        }
        if (!at(brace ? Symbol::CloseBrace : Symbol::CloseParenthesis))
            throw missingOperator();
        inner.place.length = take().place.end() - inner.place.start;
        return inner;
    }

    SyntaxError missingValue() const
    {
        if (!at(Symbol::End))
            return {current().place,
                    Tr::tr("A field or a value is missing before \"%1\".").arg(current().text)};
        const Token& last = m_tokens[m_next - 1];
        return {last.place, Tr::tr("A field or a value is missing after \"%1\".").arg(last.text)};
    }

    SyntaxError missingOperator() const
    {
        return {
            current().place,
            Tr::tr("\"%1\" cannot follow \"%2\".").arg(current().text, m_tokens[m_next - 1].text),
            Tr::tr(
                "Compare with ==, join tests with \"and\" or \"or\", and put text with spaces in quotes.")};
    }

    std::vector<Token> m_tokens;
    std::size_t m_next = 0;
    int m_depth = 0;
};

std::optional<Range> readRange(const QString& text)
{
    static const QRegularExpression form(R"(^\s*(-?\w+)?\s*(?:([:-])\s*(-?\w+)?)?\s*$)");
    const QRegularExpressionMatch parts = form.match(text);
    bool valid = parts.hasMatch();
    const auto number = [&](int part) -> std::optional<qint64> {
        bool isNumber = true;
        const int value = parts.hasCaptured(part) ? parts.captured(part).toInt(&isNumber, 0) : 0;
        valid = valid && isNumber;
        return parts.hasCaptured(part) ? std::optional(value) : std::nullopt;
    };
    const auto first = number(1);
    const auto second = number(3);
    if (!valid || (!first && !second))
        return {};
    if (!parts.hasCaptured(2))
        return Range{*first, 1};
    if (parts.captured(2) == ":")
        return second && *second <= 0 ? std::nullopt : std::optional(Range{first.value_or(0), second});
    if (!first || !second || ((*first < 0) == (*second < 0) && *second < *first))
        return {};
    return Range{*first, {}, second};
}

} // namespace

std::optional<Syntax> parse(const QString& text)
{
    if (text.size() > Filter::longestText) {
        throw SyntaxError({Filter::longestText, text.size() - Filter::longestText},
                          Tr::tr("A filter may have %1 characters at most.").arg(Filter::longestText));
    }
    return Parser(text).whole();
}

std::vector<Range> parseRanges(const Token& token)
{
    const qsizetype bracket = token.symbol == Symbol::Ranges ? 1 : 0;
    qsizetype start = token.place.start + bracket;
    std::vector<Range> ranges;
    for (const QString& part : token.text.mid(bracket, token.text.size() - 2 * bracket).split(',')) {
        const std::optional<Range> range = readRange(part);
        if (!range) {
            throw SyntaxError({start, std::max<qsizetype>(part.size(), 1)},
                              Tr::tr("\"%1\" is not a range.").arg(part),
                              Tr::tr("Write [first], [first:length] or [first-last]."));
        }
        ranges.push_back(*range);
        start += part.size() + 1;
    }
    return ranges;
}

} // namespace arcscope::filter
