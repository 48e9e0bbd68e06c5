#include "server/tools/proof/circuit.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace seinhuis::proof {
namespace {

std::uint32_t NodeOf(Bit bit) { return static_cast<std::uint32_t>(bit) / 2; }

// AIGER's variable-length integer: seven bits a byte, lowest first.
void AppendDelta(std::string& bytes, std::uint32_t delta) {
  constexpr std::uint32_t kMore = 0x80;
  for (; delta >= kMore; delta /= kMore) bytes += static_cast<char>(delta % kMore + kMore);
  bytes += static_cast<char>(delta);
}

}  // namespace

Bit Circuit::Add(Node node) {
  nodes_.push_back(node);
  return static_cast<Bit>(2 * (nodes_.size() - 1));
}

Bit Circuit::AddInput() { return Add({Type::kInput}); }

Bit Circuit::AddLatch() { return Add({Type::kLatch}); }

void Circuit::SetNext(Bit latch, Bit next) { nodes_[NodeOf(latch)].left = next; }

Bit Circuit::And(Bit a, Bit b) {
  if (a > b) std::swap(a, b);
  if (a == Bit::kFalse || a == !b) return Bit::kFalse;
  if (a == Bit::kTrue || a == b) return b;
  const std::uint64_t key = static_cast<std::uint64_t>(a) << 32U | static_cast<std::uint64_t>(b);
  const auto [gate, is_new] = gates_.try_emplace(key);
  if (is_new) gate->second = Add({Type::kGate, a, b});
  return gate->second;
}

std::vector<bool> Circuit::ConeOf(std::span<const Bit> outputs) const {
  std::vector<bool> inside(nodes_.size());
  inside[1] = true;
  std::vector<Bit> pending(outputs.begin(), outputs.end());
  while (!pending.empty()) {
    const std::uint32_t node = NodeOf(pending.back());
    pending.pop_back();
    if (inside[node]) continue;
    inside[node] = true;
    pending.push_back(nodes_[node].left);
    pending.push_back(nodes_[node].right);
  }
  return inside;
}

std::string Circuit::ToAiger(std::span<const Bit> outputs) const {
  const std::vector<bool> inside = ConeOf(outputs);
  std::vector<std::uint32_t> numbers(nodes_.size());
  std::uint32_t count = 0;
  const auto number_all = [&](Type type) {
    std::vector<std::size_t> kept;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      if (nodes_[node].type != type || (!inside[node] && type != Type::kInput)) continue;
      numbers[node] = 2 * ++count;
      kept.push_back(node);
    }
    return kept;
  };
  const auto inputs = number_all(Type::kInput);
  const auto latches = number_all(Type::kLatch);
  const auto gates = number_all(Type::kGate);
  const auto literal = [&](Bit bit) {
    return numbers[NodeOf(bit)] + static_cast<std::uint32_t>(bit) % 2;
  };

  std::string bytes = fmt::format("aig {} {} {} {} {}\n", count, inputs.size(), latches.size(),
                                  outputs.size(), gates.size());
  for (const std::size_t latch : latches) bytes += fmt::format("{}\n", literal(nodes_[latch].left));
  for (const Bit output : outputs) bytes += fmt::format("{}\n", literal(output));
  for (const std::size_t gate : gates) {
    const auto [low, high] = std::minmax({literal(nodes_[gate].left), literal(nodes_[gate].right)});
    AppendDelta(bytes, numbers[gate] - high);
    AppendDelta(bytes, high - low);
  }
  return bytes;
}

}  // namespace seinhuis::proof
