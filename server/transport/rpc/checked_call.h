#pragma once

#include <google/protobuf/descriptor.h>

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "server/transport/rpc/call.h"

// A client cannot decode a message in which one string is not UTF-8, so one bad byte in a title
// would take a whole list away from everybody. Whatever the service sends passes through here.
namespace seinhuis::rpc {

// Gives a text in place of another, or nothing to leave it. It is told whether the text is Dutch.
using Rewrite = std::function<std::optional<std::string>(std::string_view text, bool dutch)>;

// `encoded` with U+FFFD for each byte in a string field that is not UTF-8, and with what `rewrite`
// gives for those fields; nothing if that changes nothing. Fields of type `bytes` stay as they are.
[[nodiscard]] std::optional<std::string> MendStrings(std::string_view encoded,
                                                     const google::protobuf::Descriptor& type,
                                                     const Rewrite& rewrite = nullptr);

// A call that mends the responses of `method` ("/seinhuis.v1.SeatService/Act") on their way to
// `call`, and makes an error's message one printable line of limited length.
[[nodiscard]] CallPtr CheckText(std::string_view method, CallPtr call, Rewrite rewrite = nullptr);

}  // namespace seinhuis::rpc
