// Records to a set of files (core/trace/file_set.h), each of which can be read alone.
#pragma once

#include "core/recording/block_stage.h"
#include "core/recording/plan.h"
#include "core/trace/file_output.h"
#include "core/trace/standing_events.h"

#include <deque>

namespace arcscope::recording {

class RotatingOutput : public BlockStage {
public:
    struct Handlers {
        std::function<void(const QString& path)> fileBegun;    // it has its first records
        std::function<void(const QString& path)> removeOldest; // to keep within the cap
    };

    // Numbers on from the set's earlier files, and never removes those. Throws a disk Error.
    RotatingOutput(QString set, Rotation rotation, Handlers handlers);

    void sync() override;

private:
    void takeRecord(const trace::Record& record, ByteView block) override;
    void passOn() override;

    bool isDue(Timestamp time, std::size_t blockSize) const;
    void openFile(Timestamp time);
    void rotate(Timestamp time);
    void appendOpening(Timestamp time, trace::Event event);

    QString m_set;
    Rotation m_rotation;
    Handlers m_handlers;
    trace::StandingEvents m_standing;
    std::optional<Timestamp> m_began;
    std::deque<QString> m_paths; // of this capture's files, the open one last

    qint64 m_part = 0;
    std::optional<trace::FileOutput> m_file;
    Bytes m_pending;
    std::uint64_t m_written = 0;
    std::uint64_t m_openingSize = 0;
    Timestamp m_periodStart;
};

} // namespace arcscope::recording
