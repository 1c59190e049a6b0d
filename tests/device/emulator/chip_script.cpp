#include "tests/device/emulator/chip_script.h"

#include "core/base/error.h"
#include "core/base/typed.h"
#include "device/emulator/chip/chip_routines.h"

#include <QMap>

namespace arcscope::test {

namespace {

using namespace emulator;
using chip::Address;

class ChipScript {
public:
    explicit ChipScript(chip::Model model)
        : m_chips{Chip(m_line, model), Chip(m_line, model), Chip(m_line, model)}
    {
        for (Chip& chip : m_chips)
            chip.onMisuse([this](Misuse misuse) { m_misuses << describe(misuse); });
        m_line.observe([this](const Frame& frame) {
            ++m_frames[keyword(frame.kind)];
            ++m_frames["any"];
        });
    }
    ~ChipScript() { m_line.observe({}); }

    void run(const QString& script)
    {
        for (const QString& step : script.split(';', Qt::SkipEmptyParts)) {
            try {
                QStringList words = step.split(' ', Qt::SkipEmptyParts);
                const QString verb = words.takeFirst();
                if (!access(verb, words) && !workPins(verb, words) && !direct(verb, words))
                    fail("no such step");
            } catch (const Error& error) {
                throw error.at(step.trimmed());
            }
        }
    }

    void finish() const
    {
        if (!m_misuses.isEmpty())
            fail("misuse: " + m_misuses.join(", "));
    }

private:
    [[noreturn]] static void fail(const QString& why) { throw Error(Error::Kind::Input, why); }
    static unsigned hex(const QString& word) { return word.toUInt(nullptr, 16); }

    static void expect(unsigned actual, const QString& expected)
    {
        const unsigned mask = expected.contains('/') ? hex(expected.section('/', 1)) : ~0U;
        if ((actual & mask) != hex(expected.section('/', 0, 0)))
            fail("got " + QString::number(actual, 16));
    }

    Address select(const QString& word)
    {
        if (word.contains('.')) {
            const unsigned sub = hex(word.section('.', 1));
            if (m_chip->variant().hasSubAddressRegister)
                m_chip->write(Address::SubAddress, sub);
            else
                m_chip->write(Address::Configuration, (m_chip->read(Address::Configuration) & 0xFC) | sub);
        }
        return Address(hex(word.section('.', 0, 0)));
    }

    bool access(const QString& verb, const QStringList& words)
    {
        if (verb == "w") {
            m_chip->write(select(words[0]), hex(words[1]));
        } else if (verb == "r") {
            expect(m_chip->read(select(words[0])), words[1]);
        } else if (verb == "c") {
            m_clock.runFor(800ns);
            m_chip->write(Address::Command, hex(words[0]));
        } else if (verb == "poke" || verb == "peek") {
            loadPointer(*m_chip, hex(words[0]), verb == "peek");
            for (const QString& word : words.mid(1))
                verb == "peek" ? expect(m_chip->read(Address::Data), word)
                               : m_chip->write(Address::Data, hex(word));
        } else if (verb == "ww") {
            m_chip->writeWord(hex(words[0]));
        } else if (verb == "rw") {
            expect(m_chip->readWord(), words[0]);
        } else {
            return false;
        }
        return true;
    }

    bool workPins(const QString& verb, const QStringList& words)
    {
        DmaChannel& dma = m_chip->dma();
        if (verb == "reset")
            m_chip->hardwareReset();
        else if (verb == "motorola")
            m_chip->setBusStyle(BusStyle::Motorola);
        else if (verb == "int")
            expect(m_chip->isInterrupting(), words[0]);
        else if (verb == "dreq")
            expect(dma.dreqLevel(), words[0]);
        else if (verb == "dr")
            expect(dma.read(words[1] == "1"), words[0]);
        else if (verb == "dw")
            for (unsigned left = hex(words.value(2, "1")); left > 0; --left)
                dma.write(hex(words[0]), words[1] == "1");
        else if (verb == "dack")
            dma.releaseAcknowledge();
        else if (verb == "refresh")
            dma.refreshPulse();
        else
            return false;
        return true;
    }

    bool direct(const QString& verb, const QStringList& words)
    {
        if (verb == "A" || verb == "B" || verb == "C") {
            m_chip = &m_chips.at(verb[0].unicode() - 'A');
        } else if (verb == "run") {
            m_clock.runFor(typed::duration(words[0]));
        } else if (verb == "join" || verb == "wake") {
            if (verb == "join")
                m_chip->write(Address::Configuration, m_chip->read(Address::Configuration) | 0x20);
            writeSub(*m_chip, chip::Sub::NodeId, hex(words[0]));
        } else if (verb == "ring") {
            run("A; join 1; B; join 2; C; join 3; run 70ms; c 1E; B; c 1E; A; c 1E; count");
        } else if (verb == "naks") {
            const unsigned goal = m_frames["nak"] + hex(words[0]);
            for (const Instant limit = m_clock.now() + 1s; m_frames["nak"] < goal && m_clock.step(limit);) { }
            expect(m_frames["nak"], QString::number(goal, 16));
        } else if (verb == "until") {
            const auto isSet = [&] { return m_chip->read(Address::Status) & hex(words[0]); };
            for (const Instant limit = m_clock.now() + 1s; !isSet() && m_clock.step(limit);) { }
        } else if (verb == "count") {
            m_frames.clear();
        } else if (verb == "frames") {
            expect(m_frames[words[1]], words[0]);
        } else if (verb == "misuse") {
            m_misuses.removeDuplicates();
            if (m_misuses.size() != 1 || !m_misuses.front().contains(words.join(' ')))
                fail("got \"" + m_misuses.join(", ") + '"');
            m_misuses.clear();
        } else {
            return false;
        }
        return true;
    }

    Clock m_clock;
    Line m_line{m_clock};
    std::array<Chip, 3> m_chips;
    Chip* m_chip = m_chips.data();
    QMap<QString, unsigned> m_frames;
    QStringList m_misuses;
};

} // namespace

QString runChipScript(chip::Model model, const QString& script)
{
    try {
        ChipScript runner(model);
        runner.run(script);
        runner.finish();
        return {};
    } catch (const Error& error) {
        return error.text();
    }
}

} // namespace arcscope::test
