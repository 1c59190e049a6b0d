// What a capture has observed and recorded, for people and for programs. The job must have a recording.
#pragma once

#include "device/source/capture_job.h"

#include <QJsonObject>

namespace arcscope::cli {

// "120 packets, no known loss"
QString describeTally(source::CaptureJob& job);

QJsonObject tallyToJson(source::CaptureJob& job);

} // namespace arcscope::cli
