// Words for what a source that sees every frame records.
#pragma once

#include "core/trace/event_types.h"

namespace arcscope::decode {

QString describeFrameKind(arcnet::FrameKind kind); // "Token"

QString sayOfLine(const trace::event::Reconfiguration& reconfiguration);
QString sayOfLine(const trace::event::NodeLeft& left);
QString sayOfLine(const trace::event::Tap& tap);
QString sayOfLine(const trace::event::Frame& frame);
QString sayOfLine(const trace::event::Frames& frames);
QString sayOfLine(const trace::event::Rotations& rotations);
QString sayOfLine(const trace::event::NodeCounts& counts);
QString sayOfLine(const trace::event::Naks& naks);
QString sayOfLine(const trace::event::NoAnswer& missed);
QString sayOfLine(const trace::event::Samples& samples);

} // namespace arcscope::decode
