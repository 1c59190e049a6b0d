#include "core/decode/bacnet_tags.h"

namespace arcscope::decode::bacnet {

namespace {

constexpr int deepestNesting = 24;

struct Tag {
    TagKind kind;
    std::uint8_t number;
    std::size_t header; // bytes
    std::size_t length; // of the content
    bool truth;         // an application Boolean has its value in the place of the length

    std::size_t size() const { return header + length; }
};

// Clause 20.2.1. Bytes that are missing read as zero, and make size() exceed what is left.
Tag peekTag(const Cursor& in)
{
    const std::uint64_t first = in.peek(0);
    const bool isContext = (first & 0x08) != 0;
    Tag tag{isContext ? TagKind::Context : TagKind::Application, std::uint8_t(first >> 4), 1, first & 0x07,
            false};
    if (tag.number == 0x0F)
        tag.number = std::uint8_t(in.peek(tag.header++));

    if (isContext && tag.length >= 6) {
        tag.kind = tag.length == 6 ? TagKind::Opening : TagKind::Closing;
        tag.length = 0;
    } else if (!isContext && Datatype(tag.number) == Datatype::Boolean) {
        tag.truth = std::exchange(tag.length, 0) != 0;
    } else if (tag.length == 5) {
        tag.length = in.peek(tag.header++);
        if (tag.length >= 254) {
            const std::size_t size = tag.length == 254 ? 2 : 4;
            tag.length = std::min<std::uint64_t>(in.peek(tag.header, size), INT32_MAX);
            tag.header += size;
        }
    }
    return tag;
}

Field plainField(const Tag& tag)
{
    constexpr Field byDatatype[] = {
        Field::ApduNull,   Field::ApduBoolean, Field::ApduUnsigned, Field::ApduSigned, Field::ApduReal,
        Field::ApduDouble, Field::ApduOctets,  Field::ApduText,     Field::ApduBits,   Field::ApduEnumerated,
        Field::ApduDate,   Field::ApduTime,    Field::ApduObject};
    if (tag.kind == TagKind::Opening)
        return Field::ApduGroup;
    if (tag.kind == TagKind::Context)
        return Field::ApduContextValue;
    return tag.number < std::size(byDatatype) ? byDatatype[tag.number] : Field::ApduOctets;
}

// Nothing when the content's length does not suit the type.
std::optional<std::uint64_t> numberIn(const Cursor& in, const Tag& tag, FieldType type)
{
    const bool isInteger = tag.length >= 1 && tag.length <= 8;
    const std::uint64_t raw = isInteger ? in.peek(tag.header, tag.length) : 0;
    const auto when = [](bool valid, std::uint64_t number) {
        return valid ? std::optional(number) : std::nullopt;
    };
    switch (type) {
    case FieldType::Boolean: return tag.truth || raw != 0;
    case FieldType::Unsigned: return when(isInteger, raw);
    case FieldType::Signed: {
        const std::size_t unused = isInteger ? 64 - 8 * tag.length : 0;
        return when(isInteger, std::uint64_t(std::int64_t(raw << unused) >> unused));
    }
    case FieldType::Real:
        return when(tag.length == 4,
                    std::bit_cast<std::uint64_t>(double(std::bit_cast<float>(std::uint32_t(raw)))));
    case FieldType::Double: return when(tag.length == 8, raw);
    case FieldType::BacnetDate:
    case FieldType::BacnetTime:
    case FieldType::BacnetObject: return when(tag.length == 4, raw);
    default: return tag.number;
    }
}

// Looks from `next` onward and then from the start, so that two parameters with one tag are told apart.
const Slot* findSlot(Shape shape, std::size_t& next, const Tag& tag)
{
    for (std::size_t tried = 0, i = next; tried < shape.size(); ++tried, ++i) {
        if (i == shape.size())
            i = 0;
        if (shape[i].tag == tag.number && shape[i].kind == tag.kind) {
            next = i + 1;
            return &shape[i];
        }
    }
    return nullptr;
}

class TagWalker {
public:
    explicit TagWalker(Cursor& in)
        : m_in(in)
    {
    }

    // Stops at the end, or before a closing tag or padding.
    void walk(Shape shape, int nesting)
    {
        std::size_t next = 0;
        while (m_in.left() > 0) {
            const Tag tag = peekTag(m_in);
            const std::size_t previous = next;
            const Slot* slot = findSlot(shape, next, tag);
            if (nesting == 0 && m_in.mayBePadding()) {
                const bool isExpected =
                    slot && next > previous && tag.length > 0 && tag.size() <= m_in.left();
                if (!isExpected)
                    return;
            }
            if (!m_in.require(tag.size()))
                return;
            const Field field = slot ? slot->field : plainField(tag);
            if (tag.kind == TagKind::Closing) {
                if (nesting == 0)
                    m_in.fail(Damage::BadTag);
                return;
            }
            if (tag.kind == TagKind::Opening)
                takeGroup(tag, field, slot ? Shape(slot->inner, slot->innerCount) : Shape(), nesting + 1);
            else
                takePrimitive(tag, field);
        }
    }

private:
    void takeGroup(const Tag& opening, Field field, Shape shape, int nesting)
    {
        if (nesting > deepestNesting)
            return m_in.fail(Damage::TooDeep);
        const auto group = m_in.open(field, opening.number);
        m_in.skip(opening.size());
        walk(field == Field::ApduValue && m_property ? valueShape(*m_property) : shape, nesting);
        const Tag closing = peekTag(m_in);
        if (m_in.require(closing.size()) && closing.number != opening.number)
            m_in.fail(Damage::BadTag);
        m_in.skip(closing.size());
        m_in.close(group);
    }

    void takePrimitive(const Tag& tag, Field field)
    {
        const auto number = numberIn(m_in, tag, infoOf(field).type);
        if (!number)
            return m_in.fail(Damage::BadTag);
        if (field == Field::ApduObject)
            return takeObject(tag, *number);
        if (field == Field::ApduProperty)
            m_property = number;
        m_in.put(field, tag.size(), *number, tag.header);
        m_in.skip(tag.size());
    }

    void takeObject(const Tag& tag, std::uint64_t packed)
    {
        const ObjectId object = ObjectId::unpack(packed);
        const auto group = m_in.open(Field::ApduObject, packed);
        m_in.skip(tag.header);
        m_in.put(Field::ApduObjectType, 2, object.type);
        m_in.skip(1);
        m_in.put(Field::ApduInstance, 3, object.instance);
        m_in.skip(3);
        m_in.close(group);
    }

    Cursor& m_in;
    std::optional<std::uint64_t> m_property;
};

} // namespace

void decodeTags(Cursor& in, Shape shape)
{
    TagWalker(in).walk(shape, 0);
}

} // namespace arcscope::decode::bacnet
