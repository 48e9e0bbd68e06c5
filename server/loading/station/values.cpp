#include "server/loading/station/values.h"

#include <algorithm>
#include <cctype>

#include "server/core/railway/event.h"

namespace seinhuis::station {
namespace {

bool AllDigits(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char c) { return std::isdigit(c) != 0; });
}

}  // namespace

bool IsId(std::string_view id) {
  constexpr std::size_t kLongestId = 80;
  const auto fits = [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '-' || c == '.' || c == '_';
  };
  return !id.empty() && id.size() <= kLongestId && id != "-" && std::ranges::all_of(id, fits);
}

std::string CheckedId(std::string_view id, const yaml::Node& at) {
  if (!IsId(id)) {
    at.FailOver(id, fmt::format("'{}' cannot be an id: use letters, digits, '-', '_' and '.'", id));
  }
  return std::string(id);
}

std::vector<std::string> SplitIds(std::string_view ids) {
  std::vector<std::string> split = Split(ids, ",");
  std::erase(split, "-");
  return split;
}

Metres ReadKm(std::string_view word, const yaml::Node& at) {
  const std::size_t point = std::min(word.find_first_of(".,"), word.size());
  const std::string whole(word.substr(0, point));
  std::string metres(word.substr(std::min(point + 1, word.size())));
  if (whole.empty() || whole.size() > 4 || metres.size() > 3 || !AllDigits(whole + metres)) {
    at.FailOver(word, fmt::format("'{}' is not a kilometre such as 18.246", word));
  }
  metres.resize(3, '0');
  return std::stoi(whole + metres);
}

Metres ReadKm(const yaml::Node& node) { return ReadKm(Trim(node.String()), node); }

Direction ReadDirection(const Layout& layout, std::string_view word, const yaml::Node& at) {
  const bool east = SameWord(word, "east");
  if (!east && !SameWord(word, "west")) {
    at.FailOver(word, fmt::format("'{}' is not a direction; expected east or west", word));
  }
  return east == layout.up_is_east ? Direction::kUp : Direction::kDown;
}

Place PlaceOn(const Layout& layout, std::string_view track, Metres km, const yaml::Node& at) {
  const TrackId id = RowNamed(layout.tracks, &Track::name, "track", track, at);
  const Track& found = layout.tracks[id];
  if (km < found.from || km > found.to) {
    at.Fail(fmt::format("km {} is not on track {}, which runs from {} to {}", FormatKm(km),
                        found.name, FormatKm(found.from), FormatKm(found.to)));
  }
  return {id, km};
}

std::vector<Place> ReadPlaces(const Layout& layout, const yaml::Node& entry) {
  const Metres km = ReadKm(entry.Require("km"));
  std::vector<Place> places;
  if (const yaml::Node* tracks = entry.Find("track")) {
    for (const yaml::Node* track : tracks->Items()) {
      places.push_back(PlaceOn(layout, track->String(), km, *track));
    }
  } else {
    for (const TrackId id : layout.tracks.ids()) {
      if (layout.tracks[id].from < km && km < layout.tracks[id].to) places.push_back({id, km});
    }
  }
  if (places.empty()) entry.Fail(fmt::format("there is no track at km {}", FormatKm(km)));
  return places;
}

Stretch ReadStretch(const Layout& layout, const yaml::Node& node) {
  const std::vector<std::string> words = Split(node.String());
  if (words.size() == 1) {
    const TrackId id = RowNamed(layout.tracks, &Track::name, "track", words[0], node);
    return {id, layout.tracks[id].from, layout.tracks[id].to};
  }
  if (words.size() != 3) node.Fail("expected a track and two kilometres, as in 'main 1.200 1.650'");
  const Place from = PlaceOn(layout, words[0], ReadKm(words[1], node), node);
  const Place to = PlaceOn(layout, words[0], ReadKm(words[2], node), node);
  if (from.km == to.km) node.Fail("this stretch has no length");
  return {from.track, std::min(from.km, to.km), std::max(from.km, to.km)};
}

}  // namespace seinhuis::station
