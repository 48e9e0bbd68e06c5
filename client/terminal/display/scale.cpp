#include "client/terminal/display/scale.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace seinhuis::terminal {

Scale::Scale(const v1::Layout& layout, int from_km, int to_km, int columns)
    : columns_(columns), mirrored_(!layout.up_is_east()) {
  std::set<int> notable = {from_km, to_km};
  const auto note = [&](int km) { notable.insert(std::clamp(km, from_km, to_km)); };
  for (const v1::Layout::Track& track : layout.tracks()) {
    note(track.from_km());
    note(track.to_km());
  }
  for (const v1::Layout::Signal& signal : layout.signals()) {
    for (const v1::Place& place : signal.places()) note(place.km());
  }
  for (const v1::Layout::Crossing& crossing : layout.crossings()) {
    for (const v1::Place& place : crossing.places()) note(place.km());
  }
  for (const v1::Layout::Spoor& spoor : layout.sporen()) {
    note((spoor.stretch().from_km() + spoor.stretch().to_km()) / 2);
  }
  kms_.assign(notable.begin(), notable.end());
}

bool Scale::Shows(int from_km, int to_km) const {
  return kms_.size() > 1 && to_km >= kms_.front() && from_km <= kms_.back();
}

bool Scale::RunsRight(v1::Direction direction) const {
  return (direction == v1::DIRECTION_UP) != mirrored_;
}

int Scale::Column(int km) const {
  km = std::clamp(km, kms_.front(), kms_.back());
  const auto after = std::upper_bound(kms_.begin() + 1, kms_.end() - 1, km);
  const double steps = static_cast<double>(after - 1 - kms_.begin()) +
                       static_cast<double>(km - after[-1]) / (after[0] - after[-1]);
  const auto column =
      static_cast<int>(std::lround(steps * (columns_ - 1) / static_cast<double>(kms_.size() - 1)));
  return mirrored_ ? columns_ - 1 - column : column;
}

}  // namespace seinhuis::terminal
