// The table of providers, and what the programs ask of it. Any thread may call these.
#pragma once

#include "core/trace/output_guard.h"
#include "device/source/provider.h"

namespace arcscope::providers {

// In the order in which sources are listed.
const std::vector<const source::Provider*>& all();

// Throws an input Error when the device's name has no known scheme.
const source::Provider& providerOf(const source::SourceOptions& options);

// "usb, usb:BUS-PORT, net:INTERFACE, ..."
QString nameForms();

// Every provider's options, each name once, for a command line that does not know its device yet.
std::vector<source::Option> allOptions();

// The device and the options that were given, as they are typed and by their keys, to be stored.
QMap<QString, QString> settingsOf(const source::SourceOptions& options);

// The other way. Throws an input Error.
source::SourceOptions optionsFrom(const QMap<QString, QString>& settings);

struct Listing {
    std::vector<source::SourceInfo> sources;
    QStringList problems; // of providers that could list nothing

    bool operator==(const Listing&) const = default;
};

// The real devices on this PC. Opens each for a moment, so it is not for the window's thread.
Listing listAdapters();

// The first is the default demo.
std::vector<source::SourceInfo> listDemoNetworks();

// Throws an input Error for a name or a file that cannot be used, and for an option that this kind of source
// does not take. Touches no device yet.
std::unique_ptr<source::Source> open(const source::SourceOptions& options);

// The files that a capture with these options reads, which no output may replace.
trace::InputFiles inputsOf(const source::SourceOptions& options);

// Throws an input Error that says which sources can, unless this one has the capabilities.
void require(const source::SourceOptions& options, const trace::Capabilities& needed);

// "These sources can: usb --mode join, emu --mode join."
QString sourcesThatCan(const trace::Capabilities& needed);

} // namespace arcscope::providers
