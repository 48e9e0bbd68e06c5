#pragma once

#include <map>
#include <string>

#include "server/service/hosting/recorder.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::classes {

// How a crew's exercise stood at one moment.
struct ExerciseStatus {
  struct Post {
    std::string holder;  // The pseudonym or name of whoever is there with their link up.
    bool looking = true;
    std::string train;
    Text step;
    debrief::Duration waited{0};
  };

  db::Seq seq = 0;
  ExerciseTime now{0};
  bool paused = true;
  bool trains_through = false;
  std::map<std::string, Post> posts;
};

// The steps are for the wall, and cost the most.
[[nodiscard]] ExerciseStatus ReadStatus(const hosting::Recorder& recorder, bool with_steps);

}  // namespace seinhuis::classes
