#pragma once

#include <vector>

#include "seinhuis/v1/station.pb.h"

namespace seinhuis::terminal {

// Turns kilometres into columns. It gives each place of note the same room, since a yard is short
// and the open line long.
class Scale {
 public:
  Scale(const v1::Layout& layout, int from_km, int to_km, int columns);

  [[nodiscard]] int columns() const { return columns_; }
  [[nodiscard]] bool Shows(int from_km, int to_km) const;
  [[nodiscard]] bool RunsRight(v1::Direction direction) const;
  // Requires that it shows something.
  [[nodiscard]] int Column(int km) const;

 private:
  int columns_;
  bool mirrored_;
  std::vector<int> kms_;
};

}  // namespace seinhuis::terminal
