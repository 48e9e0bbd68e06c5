#pragma once

#include <string>
#include <string_view>

#include "proto/common/text/text.h"

namespace seinhuis {

// A lock's source in both languages. "art. 4" serves either; "sheet 4" is "blad 4" in Dutch. What
// no regulation gives is "reconstructed" from what it does give, or else "ours".
[[nodiscard]] inline Text Cite(const std::string& source) {
  if (source == "reconstructed") return {source, "gereconstrueerd"};
  if (source == "ours") return {"the trainer's own rule", "eigen regel van de trainer"};
  constexpr std::string_view kSheet = "sheet ";
  return {source, source.starts_with(kSheet) ? "blad " + source.substr(kSheet.size()) : source};
}

}  // namespace seinhuis
