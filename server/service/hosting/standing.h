#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "seinhuis/v1/audit.pb.h"
#include "server/service/hosting/recent_commands.h"
#include "server/training/robots/shift.h"

namespace seinhuis::hosting {

// What the instructor has steered.
struct Pace {
  bool paused = false;
  int speed_percent = 100;
  bool coaching = true;
};

// Who has a post.
struct Tenancy {
  enum class Hold : std::uint8_t { kFree, kPresent, kAway };

  Hold hold = Hold::kFree;
  std::string name;
  std::string former_name;   // Whose commands may still be on their way.
  std::uint64_t client = 0;  // The fingerprint of the client that may rejoin; 0 if none may.
  db::Seq connection = 0;    // The record of the latest join.
};

// What a record changes outside the railway.
struct Amendment {
  std::optional<Pace> pace;
  std::optional<std::pair<PostRef, Tenancy>> seat;
};

// How an exercise stands after record `seq`: all that the journal can bring back.
struct Standing {
  static constexpr std::size_t kIncidentsKept = 20;

  Shift shift;
  db::Seq seq = 0;
  db::Seq snapshot_seq = 0;  // Of the latest snapshot; 0 if one is due.
  Pace pace;
  std::map<PostRef, Tenancy> seats;
  RecentCommands commands;
  std::deque<v1::Incident> incidents;

  [[nodiscard]] const Exercise& exercise() const { return shift.exercise(); }
  [[nodiscard]] const Scenario& scenario() const { return exercise().scenario(); }

  // Takes in the next record, apart from what it did to `shift`'s railway.
  void Absorb(const v1::Record& record, const Amendment& amendment);
};

}  // namespace seinhuis::hosting
