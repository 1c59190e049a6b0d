#include "core/decode/bacnet_tags.h"

#include "core/decode/bacnet_tag_fields.h"

namespace arcscope::decode::bacnet {

namespace {

constexpr int deepestNesting = 24;

// Clause 20.2.1: what a tag's first byte says.
constexpr Tag tagBegunBy(std::uint8_t first)
{
    const bool isContext = (first & 0x08) != 0;
    Tag tag{isContext ? TagKind::Context : TagKind::Application, std::uint8_t(first >> 4), 1, false,
            first & 0x07U};
    if (isContext && tag.length >= 6) {
        tag.kind = tag.length == 6 ? TagKind::Opening : TagKind::Closing;
        tag.length = 0;
    } else if (!isContext && Datatype(tag.number) == Datatype::Boolean) {
        tag.truth = std::exchange(tag.length, 0) != 0;
    }
    return tag;
}

constexpr auto tagByFirstByte = [] {
    std::array<Tag, 256> all{};
    for (std::size_t first = 0; first < all.size(); ++first)
        all[first] = tagBegunBy(std::uint8_t(first));
    return all;
}();

constexpr std::uint8_t numberFollows = 0x0F;
constexpr std::uint32_t lengthFollows = 5;

// Bytes that are missing read as zero, and make size() exceed what is left.
Tag extended(const FrameReader& in, Tag tag)
{
    if (tag.number == numberFollows)
        tag.number = std::uint8_t(in.peek(tag.header++));
    if (tag.kind == TagKind::Application && Datatype(tag.number) == Datatype::Boolean)
        tag.truth = std::exchange(tag.length, 0) != 0;
    if (tag.length == lengthFollows) {
        tag.length = std::uint32_t(in.peek(tag.header++));
        if (tag.length >= 254) {
            const std::uint8_t size = tag.length == 254 ? 2 : 4;
            tag.length = std::uint32_t(std::min<std::uint64_t>(in.peek(tag.header, size), INT32_MAX));
            tag.header += size;
        }
    }
    return tag;
}

Field plainField(Tag tag)
{
    static constexpr Field byDatatype[] = {
        Field::ApduNull,   Field::ApduBoolean, Field::ApduUnsigned, Field::ApduSigned, Field::ApduReal,
        Field::ApduDouble, Field::ApduOctets,  Field::ApduText,     Field::ApduBits,   Field::ApduEnumerated,
        Field::ApduDate,   Field::ApduTime,    Field::ApduObject};
    if (tag.kind == TagKind::Opening)
        return Field::ApduGroup;
    if (tag.kind == TagKind::Context)
        return Field::ApduContextValue;
    return tag.number < std::size(byDatatype) ? byDatatype[tag.number] : Field::ApduOctets;
}

// The lengths of content that suit each field, looked up for every tag.
struct Lengths {
    std::uint32_t minimum = 0;
    std::uint32_t maximum = UINT32_MAX;
};

Lengths lengthsOf(FieldType type)
{
    switch (type) {
    case FieldType::Unsigned:
    case FieldType::Signed: return {1, 8};
    case FieldType::Double: return {8, 8};
    case FieldType::BacnetWeek: return {3, 3};
    case FieldType::Real:
    case FieldType::BacnetDate:
    case FieldType::BacnetTime:
    case FieldType::BacnetObject: return {4, 4};
    default: return {};
    }
}

const std::array<Lengths, fieldCount> lengthsOfField = [] {
    std::array<Lengths, fieldCount> all;
    for (const FieldInfo& info : allFields())
        all[std::size_t(info.field)] = lengthsOf(info.type);
    return all;
}();

std::uint64_t numberIn(const FrameReader& in, Tag tag, FieldType type)
{
    const std::uint64_t raw = tag.length <= 8 ? in.peek(tag.header, tag.length) : 0;
    switch (type) {
    case FieldType::Boolean: return tag.truth || raw != 0;
    case FieldType::Signed: {
        const std::size_t unused = 64 - 8 * tag.length;
        return std::uint64_t(std::int64_t(raw << unused) >> unused);
    }
    case FieldType::Real:
        return std::bit_cast<std::uint64_t>(double(std::bit_cast<float>(std::uint32_t(raw))));
    case FieldType::Unsigned:
    case FieldType::Double:
    case FieldType::BacnetDate:
    case FieldType::BacnetTime:
    case FieldType::BacnetWeek:
    case FieldType::BacnetObject: return raw;
    default: return tag.number;
    }
}

// Looks from `next` onward and then from the start, so that two parameters with one tag are told apart.
Q_ALWAYS_INLINE const Slot* findSlot(Shape shape, std::size_t& next, Tag tag)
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

// Most tags are only passed over. So the walker keeps its own position, which can stay in a register, and
// brings the reader there only to report something. Each step gives the next position, or null after damage.
class TagWalker {
public:
    using Position = const std::uint8_t*;

    explicit TagWalker(FrameReader& in)
        : m_in(in)
        , m_end(in.rest().data() + in.left())
        , m_wantsObjects(in.wants(Field::ApduObject) || in.wants(Field::ApduObjectType)
                         || in.wants(Field::ApduInstance))
        , m_wantsTagFields(in.wantsTagFields())
    {
    }

    void walkAll(Shape shape)
    {
        if (const Position end = walk(m_in.rest().data(), shape, 0))
            readerAt(end);
    }

private:
    FrameReader& readerAt(Position at)
    {
        m_in.moveTo(at);
        return m_in;
    }

    Position fail(Position at, Damage damage)
    {
        readerAt(at).fail(damage);
        return nullptr;
    }

    Q_ALWAYS_INLINE Tag tagAt(Position at)
    {
        const Tag tag = tagByFirstByte[*at];
        if (tag.number == numberFollows || tag.length == lengthFollows) [[unlikely]]
            return extended(readerAt(at), tag);
        return tag;
    }

    // Stops at the end or before padding. Within a group, it stops after the tag that closes it.
    Position walk(Position at, Shape shape, int nesting, std::uint8_t groupNumber = 0)
    {
        for (std::size_t next = 0; at != m_end;) {
            const Tag tag = tagAt(at);
            const auto left = std::size_t(m_end - at);
            if (nesting == 0 && left <= FrameReader::maxPadding && isPadding(at, tag, shape, next))
                return at;
            if (tag.size() > left)
                return fail(at, Damage::TooShort);
            if (m_wantsTagFields) [[unlikely]]
                putTagHeader(readerAt(at), tag);
            if (tag.kind == TagKind::Closing)
                return nesting > 0 && tag.number == groupNumber ? at + tag.size() : fail(at, Damage::BadTag);

            const Slot* slot = findSlot(shape, next, tag);
            at = tag.kind == TagKind::Opening ? takeGroup(at, tag, slot, nesting + 1)
                                              : takePrimitive(at, tag, slot);
            if (!at)
                return nullptr;
        }
        return nesting == 0 ? at : fail(at, Damage::TooShort);
    }

    bool isPadding(Position at, Tag tag, Shape shape, std::size_t next)
    {
        if (!readerAt(at).mayBePadding())
            return false;
        const std::size_t previous = next;
        const bool isExpected =
            findSlot(shape, next, tag) && next > previous && tag.length > 0 && tag.size() <= m_in.left();
        return !isExpected;
    }

    Q_ALWAYS_INLINE Position takeGroup(Position at, Tag opening, const Slot* slot, int nesting)
    {
        if (nesting > deepestNesting)
            return fail(at, Damage::TooDeep);
        const Field field = slot ? slot->field : Field::ApduGroup;
        const auto group = readerAt(at).open(field, opening.number, slot ? &slot->meaning : nullptr);
        const Shape inner = slot ? Shape(slot->inner.first, slot->inner.second) : Shape();
        const ObjectType owner = m_objectType; // a value may refer to other objects
        at = walk(at + opening.size(),
                  field == Field::ApduValue && m_property ? valueShape(owner, *m_property, m_index) : inner,
                  nesting, opening.number);
        m_objectType = owner;
        (at ? readerAt(at) : m_in).close(group);
        return at;
    }

    Q_ALWAYS_INLINE Position takePrimitive(Position at, Tag tag, const Slot* slot)
    {
        const Field field = slot ? slot->field : plainField(tag);
        const Meaning* meaning = slot ? &slot->meaning : nullptr;
        const auto [minimum, maximum] = lengthsOfField[std::size_t(field)];
        if (tag.length < minimum || tag.length > maximum)
            return fail(at, Damage::BadTag);
        if (field == Field::ApduProperty) {
            m_property = tag.length == 1 ? at[tag.header] : readerAt(at).peek(tag.header, tag.length);
            m_index = 0;
            readerAt(at).put(field, tag.size(), *m_property, tag.header);
        } else if (field == Field::ApduArrayIndex) {
            m_index = readerAt(at).peek(tag.header, tag.length);
            m_in.put(field, tag.size(), m_index, tag.header);
        } else if (field == Field::ApduObject) {
            m_objectType = ObjectType(at[tag.header] << 2 | at[tag.header + 1] >> 6);
            if (m_wantsObjects)
                takeObject(tag, readerAt(at).peek(tag.header, 4));
        } else if (m_in.wants(field)) {
            readerAt(at).putMeant(field, tag.size(), numberIn(m_in, tag, infoOf(field).type), tag.header,
                                  meaning);
        }
        if (m_wantsTagFields) [[unlikely]]
            putTagContent(readerAt(at), tag, field, meaning);
        if (meaning && meaning->field != Field::Frame) [[unlikely]]
            putUnderOtherField(readerAt(at), tag, *meaning);
        return at + tag.size();
    }

    void takeObject(Tag tag, std::uint64_t packed)
    {
        const ObjectId id = ObjectId::unpack(packed);
        const auto group = m_in.open(Field::ApduObject, packed);
        m_in.skip(tag.header);
        m_in.put(Field::ApduObjectType, 2, std::uint64_t(id.type));
        m_in.skip(1);
        m_in.put(Field::ApduInstance, 3, id.instance);
        m_in.skip(3);
        m_in.close(group);
    }

    FrameReader& m_in;
    Position m_end;
    bool m_wantsObjects;
    bool m_wantsTagFields;
    ObjectType m_objectType = ObjectType::Device; // of the object that was named last
    std::optional<std::uint64_t> m_property;
    std::uint64_t m_index = 0;
};

} // namespace

void decodeTags(FrameReader& in, Shape shape)
{
    if (in.left() > 0)
        TagWalker(in).walkAll(shape);
}

} // namespace arcscope::decode::bacnet
