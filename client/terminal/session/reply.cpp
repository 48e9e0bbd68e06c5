#include "client/terminal/session/reply.h"

#include <fmt/format.h>

#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "proto/language/parse.h"

namespace seinhuis::terminal {
namespace {

// "krukje 20 is L, and has to be normal"
std::string DescribeCause(const v1::Refusal::Cause& cause, bool alternative, const Speech& say) {
  const std::string name = cause.element().substr(cause.element().find(' ') + 1);
  const std::vector<std::string> wanted(cause.wanted().begin(), cause.wanted().end());
  return fmt::format(
      fmt::runtime(say("{}{} is {}, and has to be {}", "{}{} is {} en moet {} zijn")),
      alternative ? say("or: ", "of: ") : "", name, cause.state(),
      Join(wanted, say(" or ", " of ")));
}

}  // namespace

Reply Reply::Of(const Failure& failure) {
  return {
      .outcome = failure.kind == Failure::Kind::kForbidden ? Outcome::kRefused : Outcome::kError,
      .text = failure.message,
      .unreachable = failure.kind == Failure::Kind::kUnreachable};
}

Reply Reply::Of(const v1::ActResponse& response, const Speech& say) {
  if (!response.has_refusal()) return Ok(response.action());
  Reply reply{Outcome::kRefused, say(response.refusal().text())};
  for (const v1::Refusal::Cause& cause : response.refusal().causes()) {
    reply.marked.push_back(cause.element());
    if (cause.wanted().empty()) continue;
    reply.details.push_back(DescribeCause(cause, !reply.details.empty(), say));
  }
  return reply;
}

std::string Reply::ForPrograms() const {
  if (outcome == Outcome::kOk) return text.empty() ? "ok" : "ok " + Printable(text);
  return (outcome == Outcome::kRefused ? "refused: " : "error: ") + Printable(text);
}

tl::expected<void, std::string> CheckLive(std::string_view line, const Speech& say) {
  const auto statement = language::ParseBilingual(line);
  if (!statement) return tl::unexpected(say(statement.error()));
  if (std::holds_alternative<language::PostAction>(*statement) ||
      std::holds_alternative<language::Intervention>(*statement) ||
      std::holds_alternative<language::Steering>(*statement)) {
    return {};
  }
  return tl::unexpected(say("that belongs in a drill, not in a running exercise",
                            "dat hoort in een drill, niet in een lopende oefening"));
}

}  // namespace seinhuis::terminal
