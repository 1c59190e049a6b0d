// Turns the records of a trace into a diagnosis. It sees nothing but the records, so a saved file gives what
// the live run gave. Its memory is bounded, however long the trace. For one thread at a time.
#pragma once

#include "core/analysis/diagnosis.h"
#include "core/decode/decoder.h"
#include "core/trace/record_sink.h"

#include <memory>
#include <stop_token>

namespace arcscope::analysis {

class Facts;

// What the user knows and the trace does not.
struct Knowledge {
    trace::NodeNames names; // they go before the trace's, which go before the baseline's
    std::optional<Baseline> baseline;
};

class Analysis final : public trace::RecordSink {
public:
    explicit Analysis(const Thresholds& thresholds = {}, const measure::Scope& scope = {},
                      const decode::DecodeAs& decodeAs = {});

    ~Analysis() override;

    // It takes every record, also those outside the period. Use one of these two throughout.
    void add(const trace::Record& record) { add(m_decoder.decode(record)); }
    void add(const decode::Decoded& decoded); // by a decoder that others share, with its own Decode As

    // For a live source. These number the records as a recorder would.
    void addPacket(Timestamp time, arcnet::NodeId source, arcnet::NodeId destination, ByteView data,
                   arcnet::Outcome outcome = {}) override;
    void addEvent(Timestamp time, const trace::Event& event) override;

    // The packets that the file says were dropped, without saying when. See ReadReport::drops.
    void setUnplacedDrops(std::uint64_t packets);

    // At any time, and as often as wanted.
    Diagnosis diagnose(const Knowledge& knowledge = {}) const;

private:
    Thresholds m_thresholds;
    std::unique_ptr<Facts> m_facts;
    decode::Decoder m_decoder;
    trace::RecordNumber m_lastNumber = 0;
    Bytes m_frame;
};

// What a whole file is judged with.
struct FileSettings {
    Thresholds thresholds;
    Knowledge knowledge;
    decode::DecodeAs decodeAs;
    std::optional<arcnet::DataRate> rate; // for a file that states none
};

struct FileDiagnosis {
    Diagnosis diagnosis;
    QString title;  // the file's name
    QString damage; // why only its start could be read
};

// Throws an input Error when nothing can be read.
FileDiagnosis diagnoseFile(const QString& path, const FileSettings& settings = {}, std::stop_token stop = {});

// Throws an input Error when the trace cannot be read whole, or shows no node.
Baseline loadBaseline(const QString& path, std::stop_token stop = {});

} // namespace arcscope::analysis
