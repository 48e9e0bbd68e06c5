#pragma once

#include <cstddef>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace seinhuis::proof {

// Runs a binary AIGER file. It shares no code with the exporter, so it tests the very bytes that
// the model checker is given.
class AigerSimulator {
 public:
  explicit AigerSimulator(const std::string& bytes) {
    std::istringstream file(bytes);
    std::string magic;
    std::size_t nodes = 0, latches = 0, outputs = 0, gates = 0;
    file >> magic >> nodes >> inputs_ >> latches >> outputs >> gates;
    values_.resize(nodes + 1);
    next_.resize(latches);
    outputs_.resize(outputs);
    for (std::size_t& literal : next_) file >> literal;
    for (std::size_t& literal : outputs_) file >> literal;
    file.get();  // The end of the last line.
    for (std::size_t node = 1 + inputs_ + latches; node <= nodes; ++node) {
      const std::size_t first = 2 * node - ReadDelta(file);
      gates_.emplace_back(first, first - ReadDelta(file));
    }
  }

  // Returns the outputs for these inputs (the first is the lowest bit), and then clocks the
  // latches.
  std::vector<bool> Tick(std::size_t inputs) {
    for (std::size_t input = 0; input < inputs_; ++input) values_[1 + input] = inputs >> input & 1;
    std::size_t node = 1 + inputs_ + next_.size();
    for (const auto& [a, b] : gates_) values_[node++] = Read(a) && Read(b) ? 1 : 0;
    std::vector<bool> outputs = ReadAll(outputs_);
    node = 1 + inputs_;
    for (const bool value : ReadAll(next_)) values_[node++] = value ? 1 : 0;
    return outputs;
  }

 private:
  static std::size_t ReadDelta(std::istream& file) {
    std::size_t delta = 0;
    for (int shift = 0;; shift += 7) {
      const auto byte = static_cast<std::size_t>(file.get());
      delta |= (byte & 0x7f) << shift;
      if ((byte & 0x80) == 0 || !file) return delta;
    }
  }

  [[nodiscard]] bool Read(std::size_t literal) const { return values_[literal / 2] != literal % 2; }

  [[nodiscard]] std::vector<bool> ReadAll(const std::vector<std::size_t>& literals) const {
    std::vector<bool> values;
    values.reserve(literals.size());
    for (const std::size_t literal : literals) values.push_back(Read(literal));
    return values;
  }

  std::size_t inputs_ = 0;
  std::vector<std::size_t> next_;
  std::vector<std::size_t> outputs_;
  std::vector<std::pair<std::size_t, std::size_t>> gates_;
  std::vector<std::size_t> values_;
};

}  // namespace seinhuis::proof
