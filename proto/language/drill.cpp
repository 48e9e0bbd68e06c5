#include "proto/language/drill.h"

#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/encoding.h"
#include "proto/language/format.h"
#include "proto/language/parse.h"

namespace seinhuis::language {
namespace {

using Outcome = Answer::Outcome;

// Why a well-formed statement has no place in a drill, if it has none.
std::optional<std::string> Misfit(const Statement& statement, bool first) {
  if (first && !std::holds_alternative<Opening>(statement)) {
    return "a drill opens with 'station NAME' or 'exercise NAME'";
  }
  if (std::holds_alternative<Steering>(statement)) {
    return fmt::format("'{}' is for a live exercise, not for a drill", FormatStatement(statement));
  }
  const bool lacks_post = std::visit(
      Overloaded{
          [](const PostAction& action) { return action.post.empty(); },
          [](const Refuse& refuse) { return refuse.attempt.post.empty(); },
          [](const Expectation& expectation) {
            const auto* state = std::get_if<ExpectState>(&expectation);
            return state != nullptr && BelongsToPost(state->thing.kind) && state->post.empty();
          },
          [](const auto&) { return false; },
      },
      statement);
  if (lacks_post) return fmt::format("name the post: 'POST: {}'", FormatStatement(statement));
  return std::nullopt;
}

Answer PerformOn(DrillTarget& target, const Statement& statement) {
  return std::visit(
      Overloaded{
          [&](const Opening& opening) { return target.Open(opening); },
          [&](const PostAction& action) { return target.Act(action); },
          [&](const Refuse& refuse) { return target.Act(refuse.attempt); },
          [&](const Intervention& intervention) { return target.Intervene(intervention); },
          [&](const Advance& advance) { return target.Run(advance); },
          [&](const Expectation& expectation) { return target.Check(expectation); },
          [](const Steering&) {
            return Answer{Outcome::kInvalid, "it is for a live exercise"};
          },
      },
      statement);
}

// "T: expect lampje 1 lit" as "lampje 1 lit at T".
std::string Expected(const Expectation& expectation) {
  constexpr std::string_view kVerb = "expect ";
  const auto* state = std::get_if<ExpectState>(&expectation);
  if (state == nullptr) return Format(expectation).substr(kVerb.size());
  return fmt::format("{} {}{}", Format(state->thing), state->state,
                     state->post.empty() ? "" : " at " + state->post);
}

// What was expected and what was found, unless the answer is the one that the statement asks for.
std::optional<std::string> Shortfall(const Statement& statement, const Answer& answer) {
  const auto* refuse = std::get_if<Refuse>(&statement);
  if (answer.outcome == (refuse != nullptr ? Outcome::kRefused : Outcome::kDone)) {
    return std::nullopt;
  }
  if (answer.outcome == Outcome::kLost) return answer.detail;
  if (answer.outcome == Outcome::kDone) {
    return fmt::format("expected '{}' to be refused, found it accepted", Format(refuse->attempt));
  }
  if (answer.outcome == Outcome::kRefused) {
    return fmt::format("expected '{}' to be accepted, found it refused: {}",
                       FormatStatement(statement), answer.detail);
  }
  const auto* expectation = std::get_if<Expectation>(&statement);
  if (expectation != nullptr && answer.outcome == Outcome::kFailed) {
    return fmt::format("expected {}, found {}", Expected(*expectation), answer.detail);
  }
  return fmt::format("'{}': {}", FormatStatement(statement), answer.detail);
}

}  // namespace

tl::expected<Drill, DrillFailure> ReadDrill(std::string_view bytes) {
  const auto text = DecodeText(bytes);
  if (!text) return tl::unexpected(DrillFailure{0, text.error()});

  Drill drill;
  int number = 0;
  for (std::size_t start = 0; start < text->size();) {
    const std::size_t end = std::min(text->find('\n', start), text->size());
    const std::string_view line = std::string_view(*text).substr(start, end - start);
    start = end + 1;
    ++number;
    if (IsBlank(line)) continue;
    auto statement = Parse(line);
    if (!statement) return tl::unexpected(DrillFailure{number, statement.error()});
    if (auto misfit = Misfit(*statement, drill.lines.empty())) {
      return tl::unexpected(DrillFailure{number, std::move(*misfit)});
    }
    drill.lines.push_back({number, std::move(*statement)});
  }
  if (drill.lines.empty()) {
    return tl::unexpected(DrillFailure{1, "expected 'station NAME', found an empty drill"});
  }
  return drill;
}

tl::expected<void, DrillFailure> RunDrill(const Drill& drill, DrillTarget& target) {
  for (const auto& [number, statement] : drill.lines) {
    const Answer answer = PerformOn(target, statement);
    if (auto shortfall = Shortfall(statement, answer)) {
      return tl::unexpected(
          DrillFailure{number, std::move(*shortfall), answer.outcome == Outcome::kLost});
    }
  }
  return {};
}

}  // namespace seinhuis::language
