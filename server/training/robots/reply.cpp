#include "server/training/robots/reply.h"

#include <fmt/core.h>

#include <array>

namespace seinhuis::robots {
namespace {

// How a reply begins in each language.
struct ReplyOpening {
  std::string_view en, nl;
};
constexpr ReplyOpening kNoTrain{"I have no train to do anything for just now",
                                "Ik heb nu voor geen trein iets te doen"};
constexpr ReplyOpening kTrainInHand{"I am dealing with train ", "Ik ben bezig met trein "};
constexpr ReplyOpening kWaitOfRelease1{"Train ", "Trein "};  // Journals of 1.0.0 have these.
constexpr std::string_view kBetweenLanguages = " / ";

}  // namespace

std::string ReplyAbout(std::string_view train) {
  const ReplyOpening& opening = train.empty() ? kNoTrain : kTrainInHand;
  return fmt::format("{0}{1}{2}{3}{1}", opening.en, train, kBetweenLanguages, opening.nl);
}

std::optional<Text> ReadReply(std::string_view words) {
  const std::size_t middle = words.find(kBetweenLanguages);
  if (middle == std::string_view::npos) return std::nullopt;
  const std::string_view en = words.substr(0, middle);
  const std::string_view nl = words.substr(middle + kBetweenLanguages.size());
  for (const ReplyOpening& opening : std::array{kNoTrain, kTrainInHand, kWaitOfRelease1}) {
    if (en.starts_with(opening.en) && nl.starts_with(opening.nl)) {
      return Text{std::string(en), std::string(nl)};
    }
  }
  return std::nullopt;
}

}  // namespace seinhuis::robots
