#include "server/core/railway/requests.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "proto/common/text/words.h"

namespace seinhuis::railway {
namespace {

constexpr int kHighestKmh = 400;

}  // namespace

const Train* FindTrain(const std::vector<Train>& trains, std::string_view number) {
  if (number.empty()) return nullptr;
  // Numbers mostly differ in their last character, which is quick to compare.
  constexpr int kAllButCase = ~('a' ^ 'A');
  const auto found = std::ranges::find_if(trains, [&](const Train& train) {
    return train.number.size() == number.size() &&
           ((train.number.back() ^ number.back()) & kAllButCase) == 0 &&
           SameWord(train.number, number);
  });
  return found == trains.end() ? nullptr : &*found;
}

Text NoSuchTrain(std::string_view number) {
  return {fmt::format("there is no train {}", number), fmt::format("er is geen trein {}", number)};
}

Text NoSuchSpoor(const Layout& layout, std::string_view spoor) {
  std::vector<std::string> ids(layout.sporen.size());
  std::ranges::transform(layout.sporen, ids.begin(), &Spoor::id);
  return {fmt::format("there is no spoor {}; there are: {}", spoor, Join(ids, ", ")),
          fmt::format("er is geen spoor {}; wel: {}", spoor, Join(ids, ", "))};
}

std::optional<Text> CheckSpeed(std::optional<int> kmh) {
  if (!kmh || (*kmh >= 1 && *kmh <= kHighestKmh)) return std::nullopt;
  return Text{fmt::format("a speed is from 1 to {} km/h", kHighestKmh),
              fmt::format("een snelheid ligt tussen 1 en {} km/h", kHighestKmh)};
}

std::optional<Text> CheckHalts(const TrackMap& map, const std::vector<Halt>& halts) {
  for (const Halt& halt : halts) {
    if (map.FindSpoor(halt.spoor) == nullptr) return NoSuchSpoor(map.layout(), halt.spoor);
  }
  return std::nullopt;
}

std::optional<Text> CheckNewTrain(const TrackMap& map, const RailwayState& state,
                                  const NewTrain& train) {
  if (train.number.empty()) {
    return Text{"a train needs a number", "een trein heeft een nummer nodig"};
  }
  if (FindTrain(state.trains, train.number) != nullptr) {
    return Text{fmt::format("there is a train {} already", train.number),
                fmt::format("er is al een trein {}", train.number)};
  }
  if (train.length < 1 || train.length > kLongestTrain) {
    return Text{fmt::format("a train is from 1 to {} m long", kLongestTrain),
                fmt::format("een trein is 1 tot {} m lang", kLongestTrain)};
  }
  if (std::optional<Text> error = CheckSpeed(train.top_kmh)) return error;
  return CheckHalts(map, train.halts);
}

}  // namespace seinhuis::railway
