#pragma once

// What the journal keeps. Everything is text, by name, so that it reads the same after an upgrade.

#include <array>
#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace seinhuis::db {

// A record's number within its exercise: from 1, without gaps. 0 is "before the first".
using Seq = std::uint64_t;
using WallTime = std::chrono::sys_time<std::chrono::milliseconds>;
using Hash = std::array<std::uint8_t, 32>;  // SHA-256.

[[nodiscard]] std::string ToHex(const Hash& hash);
// Takes 64 hexadecimal digits in either letter case.
[[nodiscard]] std::optional<Hash> HashFromHex(std::string_view hex);

enum class Outcome : std::uint8_t {
  kEvent,  // Nobody asked for it: a train passed, a timer ran out.
  kAccepted,
  kRefused,
};

struct Record {
  Seq seq = 0;
  WallTime wall_time;
  std::chrono::milliseconds exercise_time{0};
  std::string operator_name;
  std::string post;
  std::string action;  // In the operator language.
  Outcome outcome = Outcome::kEvent;
  std::string reason;
  std::string command_id;
  std::string payload;  // JSON: changes, messages and details. Kept and hashed byte for byte.
  Hash hash{};          // Set by the journal, over all of the above and the hash before it.

  bool operator==(const Record&) const = default;
};

// The end of an exercise's chain. With no records, the hash is that of its Origin.
struct Head {
  Seq seq = 0;
  Hash hash{};

  bool operator==(const Head&) const = default;
};

// What an exercise was started from. It never changes, and the chain starts with its hash.
struct Origin {
  std::string name;
  WallTime started;
  std::string setup;  // JSON: whatever else the start depends on, such as the seed.
  std::map<std::string, std::string, std::less<>> files;  // By path, with their bytes as saved.

  bool operator==(const Origin&) const = default;
};

// The whole state of an exercise after record `seq`.
struct Snapshot {
  Seq seq = 0;
  std::string state;

  bool operator==(const Snapshot&) const = default;
};

// By seat, how often its join code has been revoked. A seat that is absent has 0.
using Revocations = std::map<std::string, std::uint32_t, std::less<>>;

struct ExerciseSummary {
  std::string id;
  std::string name;
  WallTime started;
  bool ended = false;
  Head head;

  bool operator==(const ExerciseSummary&) const = default;
};

}  // namespace seinhuis::db
