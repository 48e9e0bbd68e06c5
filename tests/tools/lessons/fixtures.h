#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "server/loading/catalogue/catalogue.h"

namespace seinhuis::lessons {

inline const std::string kOneTrain = R"(
trains: |
  train,length,from,enters,track,arrival,departure,to
  1,90,Hno,09:30,I,09:37,09:38,Nvd
)";

// A lesson at Raalte, from 09:00. `keys` follow its goal, and `rest` is outside it.
inline std::shared_ptr<const Scenario> LessonWith(const std::string& keys,
                                                  const std::string& rest = "") {
  const std::string yaml = "stations: [raalte]\nstart: '09:00'\n" + rest +
                           "\nlesson:\n  post: T\n  goal: Learn\n" + keys;
  const auto found = catalogue::Catalogue("stations").FromUpload({"own.yaml", yaml}, std::nullopt);
  if (!found) throw std::runtime_error(found.error().Describe());
  return *found;
}

}  // namespace seinhuis::lessons
