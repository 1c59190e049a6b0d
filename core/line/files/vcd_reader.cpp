// A value change dump (IEEE 1364, section 18). Its channels are the variables of one bit.

#include "core/base/tr.h"
#include "core/line/files/file_limits.h"
#include "core/line/files/format_reader.h"
#include "core/line/stretches.h"

#include <QRegularExpression>

#include <charconv>
#include <unordered_map>

namespace arcscope::line {

namespace {

constexpr std::uint64_t maxVcdHeaderSize = 16 << 20;

std::size_t vcdPreambleSize(std::string_view head)
{
    return head.starts_with("\xEF\xBB\xBF") ? 3 : sigrokMetaSize(head);
}

class VcdReader final : public FormatReader, private Stretch {
public:
    using FormatReader::FormatReader;

private:
    static constexpr int noSignal = -1;

    struct CodeHash : std::hash<std::string_view> {
        using is_transparent = void;
    };

    std::string_view neededWord()
    {
        const std::string_view word = input.word();
        if (word.empty())
            throw cutShortError();
        return word;
    }

    // The words up to $end, with one space between them. The rest of a very long text is passed over.
    std::string section()
    {
        std::string text;
        for (std::string_view word = neededWord(); word != "$end"; word = neededWord()) {
            if (text.size() < 4096)
                text.append(text.empty() ? "" : " ").append(word.substr(0, 4096));
        }
        return text;
    }

    void readHeader() override
    {
        header.format = "VCD";
        const std::string_view head = input.peek(0);
        const std::string_view preamble = head.substr(0, vcdPreambleSize(head));
        noteComment(preamble);
        input.seek(preamble.size(), std::ranges::count(preamble, '\n'));

        for (std::string keyword; keyword != "$enddefinitions";) {
            keyword = neededWord();
            if (!keyword.starts_with('$'))
                throw unexpectedText(keyword);
            const std::string text = keyword == "$end" ? "" : section();
            if (keyword == "$var")
                addVariable(text);
            else if (keyword == "$timescale")
                setTimescale(text);
            else if (keyword == "$comment")
                noteComment(text);
            if (input.offset() > maxVcdHeaderSize)
                throw beyondLimit(Tr::tr("The size of the header"), maxVcdHeaderSize);
        }
        checkChannelCount(header.channels.size());
        if (header.ticksPerSecond == 0 && input.givenRate())
            setSampleRate(*input.givenRate());
        m_lastTick = lastTickAt(header.ticksPerSecond);
        m_changes.emplace(m_signalCount);
    }

    void noteComment(std::string_view text)
    {
        static const QRegularExpression rate(
            R"((?:channels at|META samplerate:?) ([1-9]\d{0,11}(?! ?[\d.kMG])|[1-9]\d{0,2}(?:\.\d{1,9})? ?[kMG]))");
        if (const auto match = rate.match(textOfFile(text)); match.hasMatch())
            header.sampleRate = parseRate(match.captured(1));
        header.emulated = header.emulated || text.find(emulatedMark) != std::string_view::npos;
    }

    void setTimescale(const std::string& text)
    {
        static const QRegularExpression form(R"(^([1-9]\d{0,8})(?:\.0*)? ?([munpf]?)s$)");
        const auto match = form.match(textOfFile(text).toLower());
        if (!match.hasMatch())
            throw unexpectedText(text);
        const auto thousands =
            match.capturedLength(2) > 0 ? QString("munpf").indexOf(match.captured(2)) + 1 : 0;
        header.ticksPerSecond = std::pow(1000.0, double(thousands)) / match.captured(1).toDouble();

        // Femtoseconds would overflow within hours.
        for (m_droppedDigits = 0; header.ticksPerSecond > 1e12; ++m_droppedDigits)
            header.ticksPerSecond /= 10;
    }

    // "wire 1 ! data [3]"
    void addVariable(const std::string& text)
    {
        const QByteArrayList words = QByteArray::fromStdString(text).split(' ');
        if (words.size() < 4)
            throw unexpectedText("$var " + text);
        int& signal = m_signalOfCode.emplace(words[2].toStdString(), noSignal).first->second;
        if (words[1] != "1" || words[0].contains("real") || words[0] == "event" || words[0] == "string")
            return;
        checkChannelCount(header.channels.size() + 1);
        if (signal == noSignal)
            signal = m_signalCount++;
        m_signalOfChannel.push_back(signal);
        header.channels << textOfFile(words.mid(3).join(' ').replace(" [", "[").toStdString());
    }

    void setTime(std::string_view word)
    {
        std::string_view digits = word.substr(1);
        if (const std::size_t point = digits.find('.'); point != std::string_view::npos)
            digits = digits.substr(0, point); // some simulators write "#12.0"
        if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; }))
            throw unexpectedText(word);
        digits.remove_suffix(std::min(digits.size(), m_droppedDigits));
        Tick tick = 0;
        const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), tick);
        if (result.ec == std::errc::result_out_of_range || tick > m_lastTick)
            throw timeOutOfRange();
        if (tick < end())
            throw timeRunsBackwards();
        m_changes->extendTo(tick);
    }

    // An unknown value keeps the level. A line that nothing drives is taken to be pulled up.
    void setValue(char value, std::string_view code)
    {
        const auto found = m_signalOfCode.find(code);
        if (found == m_signalOfCode.end())
            throw unexpectedText(code);
        if (found->second == noSignal)
            return;
        const int lower = value | 0x20;
        if (lower == '0' || lower == 'l')
            m_changes->set(found->second, end(), false);
        else if (lower == '1' || lower == 'h' || lower == 'z')
            m_changes->set(found->second, end(), true);
    }

    bool readStretch() override
    {
        m_changes->advance();
        for (std::size_t i = 0; i < 2 * ChangeStretch::bestSize; ++i) {
            const std::string_view word = input.word();
            if (word.empty())
                return false;
            const char first = word.front();
            const char last = word.back();
            if (first == '#')
                setTime(word);
            else if (first == '0' || first == '1'
                     || std::string_view("xXzZuUwWlLhH-").find(first) != std::string_view::npos)
                setValue(first, word.size() > 1 ? word.substr(1) : neededWord());
            else if (first == 'b' || first == 'B')
                setValue(last, neededWord());
            else if (first == 'r' || first == 'R' || first == 's' || first == 'S')
                setValue('x', neededWord());
            else if (first != '$')
                throw unexpectedText(word);
            else if (word != "$end" && !word.starts_with("$dump"))
                section();
        }
        return true;
    }

    Stretch& stretch() override { return *this; }
    Tick end() const override { return m_changes->end(); }
    Edges edgesOf(int channel) override { return m_changes->edgesOf(m_signalOfChannel[channel]); }

    // Variables with the same code are one signal under several names.
    std::unordered_map<std::string, int, CodeHash, std::equal_to<>> m_signalOfCode;
    std::vector<int> m_signalOfChannel;
    int m_signalCount = 0;
    std::optional<ChangeStretch> m_changes;
    std::size_t m_droppedDigits = 0;
    Tick m_lastTick = 0;
};

} // namespace

bool looksLikeVcd(std::string_view head)
{
    static const QRegularExpression opening(R"(^\s*\$(date|version|timescale|comment|scope|var)\s)");
    head.remove_prefix(vcdPreambleSize(head));
    return opening.match(QString::fromLatin1(head.data(), qsizetype(head.size()))).hasMatch();
}

std::unique_ptr<FormatReader> vcdReader(SampleBytes bytes)
{
    return std::make_unique<VcdReader>(std::move(bytes));
}

} // namespace arcscope::line
