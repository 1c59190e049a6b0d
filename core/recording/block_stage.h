// A stage between the recorder and its file that looks at each record. It runs on the writer thread, so
// whatever it costs is never taken from the adapter's reads.
#pragma once

#include "core/trace/parser.h"
#include "core/trace/recorder.h"

namespace arcscope::recording {

class BlockStage : public trace::RecorderOutput {
public:
    void write(ByteView blocks) final
    {
        while (!blocks.empty()) {
            const trace::Step step = m_parser.parse(blocks);
            if (step.kind == trace::Step::Kind::Record)
                takeRecord(m_parser.record(), blocks.first(step.size));
            else
                takeHeader(blocks.first(step.size));
            blocks = blocks.subspan(step.size);
        }
        passOn();
    }

protected:
    virtual void takeHeader(ByteView /*block*/) { }
    virtual void takeRecord(const trace::Record& record, ByteView block) = 0;
    virtual void passOn() = 0; // after each batch

private:
    trace::Parser m_parser;
};

} // namespace arcscope::recording
