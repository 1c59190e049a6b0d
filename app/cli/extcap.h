// Wireshark's extcap protocol, by which it lists adapters and demo networks among its own interfaces.
#pragma once

#include <QStringList>

#include <optional>

namespace arcscope::cli {

bool isCallFromWireshark(const QStringList& arguments);

// Prints the answer to a question. For a capture it turns standard output into Wireshark's pipe instead,
// and gives the arguments of the command that does the rest.
std::optional<QStringList> answerWireshark(const QStringList& arguments);

} // namespace arcscope::cli
