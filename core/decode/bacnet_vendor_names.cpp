// The vendors that are common in buildings, by the numbers that ASHRAE gave them.

#include "core/decode/bacnet_names.h"

namespace arcscope::decode::bacnet {

namespace {

// clang-format off
constexpr Name vendorTable[] = {
    {0, "ASHRAE"}, {1, "NIST"}, {2, "The Trane Company"}, {3, "Daikin Applied Americas"}, {4, "PolarSoft"},
    {5, "Johnson Controls, Inc."}, {6, "American Auto-Matrix"}, {7, "Siemens Schweiz AG"},
    {8, "Delta Controls"}, {10, "Schneider Electric"}, {11, "TAC"}, {13, "Teletrol Systems Inc."},
    {14, "Cimetrics Technology"}, {16, "United Technologies Carrier"}, {17, "Honeywell Inc."},
    {18, "Alerton / Honeywell"}, {19, "TAC AB"}, {23, "York Controls Group"},
    {24, "Automated Logic Corporation"}, {25, "CSI Control Systems International"},
    {26, "Phoenix Controls Corporation"}, {28, "KMC Controls, Inc."}, {32, "Simplex"},
    {33, "North Building Technologies Limited"}, {34, "Notifier"}, {35, "Reliable Controls Corporation"},
    {36, "Tridium Inc."}, {37, "MSA Safety"}, {39, "Kieback & Peter GmbH & Co KG"},
    {42, "Acuity Brands Lighting, Inc."}, {61, "Multistack"}, {70, "RLE Technologies"}, {80, "Fr. Sauter AG"},
    {85, "Yamatake Building Systems Co., Ltd."}, {86, "The Watt Stopper, Inc."}, {127, "ABB, Inc."},
    {133, "Veris Industries"}, {140, "Viconics Electronics, Inc."}, {142, "DEOS control systems GmbH"},
    {160, "Rockwell Automation"}, {178, "LOYTEC Electronics GmbH"},
    {222, "WAGO Kontakttechnik GmbH & Co. KG"}, {245, "Contemporary Control Systems, Inc."},
    {260, "BACnet Stack at SourceForge"}, {264, "Regin AB"}, {300, "Swegon AB"},
    {313, "Siemens Industry, Inc."}, {332, "Distech Controls SAS"}, {364, "Distech Controls Inc."},
    {381, "Greystone Energy Systems, Inc."}, {389, "Chipkin Automation Systems"},
    {423, "BELIMO Automation AG"}, {502, "EasyIO"}, {555, "Reserved for ASHRAE"},
};
// clang-format on

} // namespace

constinit const Names vendorNames{vendorTable};

} // namespace arcscope::decode::bacnet
