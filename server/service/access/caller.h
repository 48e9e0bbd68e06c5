#pragma once

#include <cstdint>
#include <string>

namespace seinhuis::access {

enum class Role : std::uint8_t { kSeat, kObserver, kInstructor, kRoom, kTrainee };

// What an observer's code is derived from, in place of a post.
inline constexpr std::string_view kObserverSeat = "observer";

// Whoever holds a good secret.
struct Caller {
  Role role = Role::kSeat;
  // These two are empty for the instructor, for a room, and for a trainee who has no place.
  std::string exercise;
  std::string seat;               // The post's full name, or kObserverSeat.
  std::uint32_t revocations = 0;  // Which of the holder's codes it is.
  // Each seat has a second code, which the instructor keeps. It allows no more than the first.
  bool by_instructors_code = false;

  std::string class_id;  // Of a room or a trainee. The rest is of a trainee.
  std::string trainee;
  std::string pseudonym;
  bool looks_on = false;

  // Whether the caller is confined to the post `seat`.
  [[nodiscard]] bool has_post() const { return role == Role::kSeat || is_trainee(); }
  [[nodiscard]] bool is_trainee() const { return role == Role::kTrainee; }
  // Whether the instructor is at the keyboard, whatever the secret allows.
  [[nodiscard]] bool acts_as_instructor() const { return is_instructor() || by_instructors_code; }
  [[nodiscard]] bool is_instructor() const { return role == Role::kInstructor; }
  bool operator==(const Caller&) const = default;
};

}  // namespace seinhuis::access
