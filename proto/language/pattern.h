#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "proto/common/text/text.h"
#include "proto/language/command.h"

// Matches words against a pattern that is written as a manual would: "ring POST [CODE]".
namespace seinhuis::language {

// One word of a pattern.
struct Slot {
  std::string name;                  // As the pattern spells it: "ID", "head|tail".
  std::vector<std::string> choices;  // Empty if it takes a name or a number.
  int optional_group = 0;            // On the first slot of "[A B]": how many slots that holds.
  bool repeats = false;              // "ID...": one or more, to the end of the line.

  // The word as the language spells it, if it fits here.
  [[nodiscard]] std::optional<std::string> Take(std::string_view word) const;
  // "head or tail", "a length in metres".
  [[nodiscard]] Text Describe() const;
};

using Pattern = std::vector<Slot>;
[[nodiscard]] Pattern ReadPattern(std::string_view text);

// How far some words follow a pattern, which must outlive this.
struct Match {
  struct Word {
    const Slot* slot = nullptr;
    std::string text;
  };
  std::vector<Word> words;        // Those that fit, from the first.
  std::vector<const Slot*> next;  // What could stand after them.
  bool complete = false;          // All the words fit, and no more are needed.

  [[nodiscard]] const std::string& operator[](std::size_t index) const { return words[index].text; }
  // The words that filled the slots of this name, and the first of them or "".
  [[nodiscard]] std::vector<std::string> All(std::string_view slot) const;
  [[nodiscard]] std::string First(std::string_view slot) const;
  // The value in a slot for a number, in its smallest unit.
  [[nodiscard]] std::optional<int> Number(std::string_view slot) const;
  // The "KIND ID" that starts at this word.
  [[nodiscard]] Thing ThingAt(std::size_t index) const;
};

[[nodiscard]] Match MatchWords(const Pattern& pattern, std::span<const std::string> words);

// "44.030", "best.44.030"
[[nodiscard]] std::optional<Kilometre> ParseKilometre(std::string_view word);

}  // namespace seinhuis::language
