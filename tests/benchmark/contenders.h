#pragma once

#include <sys/types.h>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "tests/benchmark/loop.h"

namespace seinhuis::bench {

// Two clients, each on a connection of its own, that take turns to write and both watch.
class Pair {
 public:
  using OnWritten = std::function<void(std::uint64_t version)>;
  using OnSeen = std::function<void(int side, std::uint64_t version)>;

  virtual ~Pair() = default;
  // Makes write number `turn`, from the side that `kBlockExchange` gives it.
  virtual void Write(std::size_t turn, OnWritten written) = 0;
};

// A server in a process of its own, on loopback, with its data in a fresh folder.
class Contender {
 public:
  virtual ~Contender() = default;
  [[nodiscard]] virtual std::string name() const = 0;
  [[nodiscard]] virtual pid_t pid() = 0;
  [[nodiscard]] virtual std::unique_ptr<Pair> NewPair(Loop& loop, Pair::OnSeen seen) = 0;
};

// Seinhuis in its two ways, etcd and a bare echo.
// The echo's answer counts as the other side having seen it.
[[nodiscard]] std::vector<std::unique_ptr<Contender>> StartContenders();

}  // namespace seinhuis::bench
