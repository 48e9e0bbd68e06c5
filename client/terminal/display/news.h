#pragma once

#include "client/terminal/display/styled_text.h"
#include "client/terminal/display/viewing.h"

namespace seinhuis::terminal {

// "West → T: wekker rings"
[[nodiscard]] StyledText DescribeMessage(const Viewing& viewing, const v1::PostMessage& message);

// Without its time.
[[nodiscard]] StyledText DescribeNews(const Viewing& viewing, const News& news);

// Whether the terminal's bell should sound for it.
[[nodiscard]] bool CallsForAttention(const Viewing& viewing, const News& news);

}  // namespace seinhuis::terminal
