#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <string>

#include "server/service/hosting/recorder.h"

namespace seinhuis::hosting {

// Records that somebody uses the coach. A panel asks for a hint after every change, so a record
// stands for all the hints of one operator over the next `kPeriod`. Not thread-safe.
class HintLog {
 public:
  static constexpr std::chrono::minutes kPeriod{10};  // On the exercise's clock.

  explicit HintLog(Recorder& recorder) : recorder_(recorder) {}

  void Note(PostRef post, const std::string& name);

 private:
  struct Noted {
    std::string name;
    std::uint64_t client = 0;
    ExerciseTime time{0};
  };

  Recorder& recorder_;
  std::map<PostRef, Noted> latest_;
};

}  // namespace seinhuis::hosting
