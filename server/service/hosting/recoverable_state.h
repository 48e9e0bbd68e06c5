#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "seinhuis/v1/audit.pb.h"
#include "server/service/hosting/recent_commands.h"
#include "server/training/robots/crewed_exercise.h"
#include "server/training/robots/pacer.h"

namespace seinhuis::hosting {

// What the instructor has set for the clock and the coach.
struct InstructorSettings {
  bool paused = false;
  int speed_percent = 100;
  bool coaching = true;
  bool examination = false;  // No seat has a say in the clock.
  // Somebody who is alone with robots may change these too.
  bool runs_ahead = false;
  bool seat_may_resume = false;  // The pause is not the instructor's.
};

// Names one join of a seat. It is random, so that nobody can send commands in another's name.
using ConnectionId = std::uint64_t;

// Who has a post.
struct Occupant {
  enum class Hold : std::uint8_t { kFree, kPresent, kAway };

  Hold hold = Hold::kFree;
  std::string name;
  std::uint64_t client = 0;  // The fingerprint of the client that may rejoin; 0 if none may.
  ConnectionId connection = 0;
  // The join before this one, whose commands may still be on their way.
  std::string former_name;
  ConnectionId former_connection = 0;
  bool looking = true;  // The journal does not have this; it is copied from `Attention`.

  // Who made that join; empty if it is neither of these two.
  [[nodiscard]] std::string NameOf(ConnectionId join) const;
};

// What a record changes outside the railway.
struct StateChange {
  std::optional<InstructorSettings> settings;
  std::optional<std::pair<PostRef, Occupant>> seat;
};

// How an exercise stands after record `seq`: all that the journal can bring back.
struct RecoverableState {
  static constexpr std::size_t kIncidentsKept = 20;

  robots::CrewedExercise crewed;
  db::Seq seq = 0;
  db::Seq snapshot_seq = 0;  // Of the latest snapshot; 0 if one is due.
  InstructorSettings settings;
  std::map<PostRef, Occupant> seats;
  RecentCommands commands;
  std::deque<v1::Incident> incidents;
  std::optional<robots::Pace> pace;  // Of a running exercise. It is worked out, and never stored.

  [[nodiscard]] const Exercise& exercise() const { return crewed.exercise(); }
  [[nodiscard]] const Scenario& scenario() const { return exercise().scenario(); }

  // Whether one person has a post, and robots have all the others.
  [[nodiscard]] bool IsSomebodyAlone() const;
  [[nodiscard]] robots::Pacer::Rules RulesOfPace() const;

  // Takes in the next record, apart from what it did to `crewed`'s railway.
  void Absorb(const v1::Record& record, const StateChange& change);
};

// With the settings that its scenario asks for, and its clock running.
[[nodiscard]] RecoverableState StateAtStart(Exercise exercise);

}  // namespace seinhuis::hosting
