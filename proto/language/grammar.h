#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "proto/common/text/text.h"
#include "proto/language/command.h"
#include "proto/language/pattern.h"

// The one description of the language, which parsing, completion and help all read.
namespace seinhuis::language {

enum class Use : std::uint8_t {
  kAction,      // An operator's, at a post.
  kLooking,     // An expectation at a post.
  kInstructor,  // A live control.
  kDrill,       // Only of use in a drill.
};

struct Form {
  Form(Use use, std::string_view usage, Text meaning, Statement (*build)(const Match&));

  Use use;
  std::string_view usage;  // "ring POST [CODE]"
  Pattern pattern;
  // Empty for what help leaves out: `Use::kDrill`, and a second spelling of another form.
  Text meaning;
  Statement (*build)(const Match&);  // From a complete match. It leaves the post empty.
};

[[nodiscard]] std::span<const Form> AllForms();

// A line cut into its parts: "[POST:] [refuse] WORD... [# comment]".
struct Sentence {
  std::string post;
  bool refuse = false;
  std::vector<std::string> words;

  // Whether `form` may follow this sentence's post and "refuse".
  [[nodiscard]] bool Admits(const Form& form) const;
};

[[nodiscard]] Sentence CutSentence(std::string_view line);

// In a message only a word "#" starts a comment, so that "train #5" survives. These add and remove
// the backslash that keeps such a word in the message.
[[nodiscard]] std::string EscapeMessage(std::string_view text);
[[nodiscard]] std::string UnescapeMessage(std::span<const std::string> words);

}  // namespace seinhuis::language
