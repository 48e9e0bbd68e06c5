#pragma once

#include <cstdint>
#include <string>

namespace seinhuis::access {

enum class Role : std::uint8_t { kSeat, kObserver, kInstructor };

// What an observer's code is derived from, in place of a post.
inline constexpr std::string_view kObserverSeat = "observer";

// Whoever holds a good secret.
struct Caller {
  Role role = Role::kSeat;
  std::string exercise;  // Empty for the instructor.
  std::string seat;      // The post's full name, or kObserverSeat; empty for the instructor.
  std::uint32_t revocations = 0;  // Which of the seat's codes it is.
  // Each seat has a second code, which the instructor keeps. It allows no more than the first.
  bool by_instructors_code = false;

  // Whether the instructor is at the keyboard, whatever the secret allows.
  [[nodiscard]] bool acts_as_instructor() const { return is_instructor() || by_instructors_code; }
  [[nodiscard]] bool is_instructor() const { return role == Role::kInstructor; }
  bool operator==(const Caller&) const = default;
};

}  // namespace seinhuis::access
