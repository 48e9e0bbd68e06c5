#pragma once

#include <set>
#include <string>
#include <string_view>

#include "client/terminal/link/scene.h"
#include "proto/common/text/text.h"

namespace seinhuis::terminal {

// Picks the reader's language: `say("train", "trein")`.
struct Speech {
  bool dutch = false;

  [[nodiscard]] std::string operator()(std::string_view en, std::string_view nl) const {
    return std::string(dutch && !nl.empty() ? nl : en);
  }
  [[nodiscard]] std::string operator()(const Text& text) const { return (*this)(text.en, text.nl); }
  [[nodiscard]] std::string operator()(const v1::Text& text) const {
    return (*this)(text.en(), text.nl());
  }
};

// Who looks at what, and through how wide a window.
struct Viewing {
  const Scene& scene;
  std::string post;  // In full; empty for the whole exercise.
  Speech say;
  int width = 80;
  std::set<std::string> marked;  // Keys of elements.

  // A post as it is typed from here: without its station where that goes without saying.
  [[nodiscard]] std::string_view Name(std::string_view other) const {
    return scene.description().stations_size() == 1 ? ShortName(other) : other;
  }
};

}  // namespace seinhuis::terminal
