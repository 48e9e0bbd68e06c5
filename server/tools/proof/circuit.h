#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

namespace seinhuis::proof {

// A signal in a circuit, numbered as in AIGER: twice its node, plus one if it is inverted.
enum class Bit : std::uint32_t { kFalse, kTrue };

[[nodiscard]] constexpr Bit operator!(Bit bit) {
  return static_cast<Bit>(static_cast<std::uint32_t>(bit) ^ 1U);
}

// A sequential and-inverter graph. Equal gates are shared and constants are folded.
class Circuit {
 public:
  Bit AddInput();
  Bit AddLatch();  // It starts false.
  void SetNext(Bit latch, Bit next);

  Bit And(Bit a, Bit b);
  Bit Or(Bit a, Bit b) { return !And(!a, !b); }

  // A binary AIGER file with every input, in order, and whatever `outputs` can depend on.
  [[nodiscard]] std::string ToAiger(std::span<const Bit> outputs) const;

 private:
  enum class Type : std::uint8_t { kConstant, kInput, kLatch, kGate };
  struct Node {
    Type type = Type::kConstant;
    Bit left = Bit::kFalse;  // Of a latch: its next value.
    Bit right = Bit::kFalse;
  };

  Bit Add(Node node);
  [[nodiscard]] std::vector<bool> ConeOf(std::span<const Bit> outputs) const;

  // A gate comes after both its operands. The first latch is always exported, and never used: model
  // checkers refuse a circuit that has none.
  std::vector<Node> nodes_{{Type::kConstant}, {Type::kLatch}};
  std::unordered_map<std::uint64_t, Bit> gates_;
};

}  // namespace seinhuis::proof
