#include "proto/language/parse.h"

#include <fmt/core.h>

#include "proto/common/text/utf8.h"
#include "proto/language/grammar.h"
#include "proto/language/mistake.h"

namespace seinhuis::language {
namespace {

// Puts the sentence's post and "refuse" on a statement that was built without them.
Statement Addressed(Statement statement, const Sentence& sentence) {
  if (auto* action = std::get_if<PostAction>(&statement)) {
    action->post = sentence.post;
    if (sentence.refuse) return Refuse{std::move(*action)};
  } else if (auto* expectation = std::get_if<Expectation>(&statement)) {
    if (auto* state = std::get_if<ExpectState>(expectation)) state->post = sentence.post;
  }
  return statement;
}

}  // namespace

bool IsBlank(std::string_view line) {
  const Sentence sentence = CutSentence(line);
  return sentence.post.empty() && !sentence.refuse && sentence.words.empty();
}

tl::expected<Statement, Text> ParseBilingual(std::string_view line) {
  if (line.size() > kLongestLine) {
    return tl::unexpected(Text{fmt::format("the line is longer than {} bytes", kLongestLine),
                               fmt::format("de regel is langer dan {} bytes", kLongestLine)});
  }
  if (!IsUtf8(line)) {
    return tl::unexpected(Text{"the line is not UTF-8 text", "de regel is geen UTF-8-tekst"});
  }
  const Sentence sentence = CutSentence(line);
  for (const Form& form : AllForms()) {
    if (!sentence.Admits(form)) continue;
    const Match match = MatchWords(form.pattern, sentence.words);
    if (match.complete) return Addressed(form.build(match), sentence);
  }
  return tl::unexpected(DescribeMistake(sentence));
}

tl::expected<Statement, std::string> Parse(std::string_view line) {
  return ParseBilingual(line).map_error([](const Text& mistake) { return mistake.en; });
}

tl::expected<Action, std::string> ParseAction(std::string_view line) {
  auto statement = Parse(line);
  if (!statement) return tl::unexpected(statement.error());
  auto* action = std::get_if<PostAction>(&*statement);
  if (action == nullptr) return tl::unexpected<std::string>("that is not an operator's action");
  if (!action->post.empty()) {
    return tl::unexpected(fmt::format("leave out '{}:' here", action->post));
  }
  return std::move(action->action);
}

}  // namespace seinhuis::language
