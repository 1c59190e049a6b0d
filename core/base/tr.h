// The one translation context. Every string that a person reads goes through Tr::tr().
#pragma once

#include <QCoreApplication>

// It is outside any namespace because lupdate 6.4 cannot follow "namespace a::b".
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tr)
};
