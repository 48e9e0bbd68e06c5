#include "server/tools/rehearse/slip.h"

#include <fmt/core.h>

#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/language/format.h"

namespace seinhuis::rehearse {

std::string_view NameOf(Slip::Type type) {
  return Slip::kTypeNames.at(static_cast<std::size_t>(type));
}

std::string Describe(const Station& station, std::span<const Slip> slips) {
  std::string text;
  for (const Slip& slip : slips) {
    const auto& [post, advised, occasion] = slip.moment;
    text += fmt::format("{}{} at '{}'{}: {}", text.empty() ? "" : " + ", station.posts[post].name,
                        language::Format(advised),
                        occasion > 1 ? fmt::format(" #{}", occasion) : "", NameOf(slip.type));
    if (slip.HasAction()) text += fmt::format(" '{}'", language::Format(slip.action));
    if (slip.type == Slip::Type::kFault) text += " " + language::Format(slip.part);
  }
  return slips.empty() ? "no slip" : text;
}

bool IsAdvised(std::span<const language::Action> advice, const language::Action& action) {
  const auto alike = language::Overloaded{
      [](const language::Ring& one, const language::Ring& other) {
        return SameWord(one.to, other.to);
      },
      [](const language::Order& one, const language::Order& other) {
        return one.train == other.train && SameWord(one.signal, other.signal);
      },
      [](const language::Block& one, const language::Block& other) {
        return std::ranges::is_permutation(one.windows, other.windows, SameWord);
      },
      [](const auto&, const auto&) { return false; }};
  return std::ranges::any_of(advice, [&](const language::Action& advised) {
    return advised == action || std::visit(alike, advised, action);
  });
}

}  // namespace seinhuis::rehearse
