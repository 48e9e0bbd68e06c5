#pragma once

#include <string>

namespace seinhuis {

// Words for people, in both languages of the product.
struct Text {
  std::string en;
  std::string nl;

  [[nodiscard]] bool empty() const { return en.empty(); }
  bool operator==(const Text&) const = default;
};

}  // namespace seinhuis
