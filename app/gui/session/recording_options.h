// How the window records its next captures. It is not stored: a forgotten trigger would cost packets.
#pragma once

#include "core/recording/plan.h"
#include "device/source/acquisition.h"

namespace arcscope::gui {

struct RecordingOptions {
    QString folder; // empty for the captures folder
    recording::Plan plan;
    source::StopConditions stop;

    bool isPlain() const
    {
        return folder.isEmpty() && !plan.isForALongRun() && !stop.duration && !stop.packets;
    }
};

} // namespace arcscope::gui
