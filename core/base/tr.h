// Every string that a person reads goes through Tr::tr(), which takes the arguments of QObject::tr().
//
// The translation context is the caller's folder, such as "core/trace" or "gui/health". A table of texts
// marks them with QT_TR_NOOP, and passes them to Tr::tr() when they are shown.
#pragma once

#include <QCoreApplication>
#include <QString>

#include <source_location>

namespace arcscope {

struct Tr {
    static QString tr(const char* text, const char* disambiguation = nullptr,
                      std::source_location caller = std::source_location::current());

    // A text with a count: tr("%Ln packet(s)", nullptr, 12480) is "12,480 packets". %Ln groups the digits and
    // %n does not. The English singular and plural are in translations/arcscope_en.ts.
    static QString tr(const char* text, const char* disambiguation, quint64 count,
                      std::source_location caller = std::source_location::current());
};

} // namespace arcscope
