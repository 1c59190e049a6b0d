// The one translation context. Every string that a person reads goes through Tr::tr().
#pragma once

#include <QCoreApplication>

namespace arcscope {

struct Tr {
    Q_DECLARE_TR_FUNCTIONS(arcscope::Tr)
};

} // namespace arcscope
