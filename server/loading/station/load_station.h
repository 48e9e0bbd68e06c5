#pragma once

#include <string_view>
#include <tl/expected.hpp>

#include "server/base/file_error.h"
#include "server/core/station/station.h"

namespace seinhuis::station {

// Compiles "NAME/station.yaml" among `files`, with what it includes and the kinds of apparatus
// ("apparatus/KIND.yaml") that it uses. Stops at the first mistake.
[[nodiscard]] Loaded<Station> LoadStation(const Files& files, std::string_view name);

// Reads a condition in the words of the station format, such as
// "T venster 17 free and sein B3 stop". An element written without a post is at
// `post`; if that is empty, at the only post that has one. The error is the cause alone.
[[nodiscard]] tl::expected<Condition, std::string> ParseCondition(
    const Station& station, std::string_view text, std::optional<PostId> post = std::nullopt);

}  // namespace seinhuis::station
