#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "proto/common/text/text.h"

// What a robot says on the telephone. A call carries one string, so that holds both languages.
namespace seinhuis::robots {

// `train` is the one that it has in hand, if any. The words give no step away, since the caller's
// coach may be off.
[[nodiscard]] std::string ReplyAbout(std::string_view train);

// Each language by itself. Nothing for other words, such as a person's.
[[nodiscard]] std::optional<Text> ReadReply(std::string_view words);

}  // namespace seinhuis::robots
