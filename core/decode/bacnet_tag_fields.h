// The fields that only repeat a BACnet tag for the sake of filters: the parts of its header, as Wireshark has
// them, and its value under another name. Trees and summaries leave them out.
#pragma once

#include "core/decode/bacnet_tags.h"

namespace arcscope::decode::bacnet {

// For each of these the reader is at the tag, and stays there.
void putTagHeader(FrameReader& in, Tag tag);
void putTagContent(FrameReader& in, Tag tag, Field field, const Meaning* meaning);
void putUnderOtherField(FrameReader& in, Tag tag, const Meaning& meaning);

} // namespace arcscope::decode::bacnet
