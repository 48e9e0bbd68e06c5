#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "db/journal/reader.h"
#include "server/service/hosting/shared_services.h"
#include "server/training/debrief/debrief.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// Makes the debrief of a journal up to record `through`, as far as it comes out the same when it is
// run again. `now` is the exercise's clock, if that has run on since that record. It takes as long
// as the journal is, and gives up once `is_wanted` returns false.
[[nodiscard]] rpc::Result<debrief::Debrief> Assess(const db::Reader& reader,
                                                   std::string_view exercise,
                                                   const views::Presenter& presenter,
                                                   db::Seq through, ExerciseTime now,
                                                   const std::function<bool()>& is_wanted);

// The one that record `last` keeps, if it keeps one.
[[nodiscard]] rpc::Result<std::optional<debrief::Debrief>> KeptDebrief(const db::Reader& reader,
                                                                       std::string_view exercise,
                                                                       db::Seq last);

class CheckedAssessor;

// Assesses an exercise while it runs, by reading on where it left off.
class RunningAssessment {
 public:
  static constexpr db::Seq kMostRecordsAtOnce = 512;

  RunningAssessment(std::string exercise, PresenterPtr presenter);
  ~RunningAssessment();

  // How everybody stands at `now`, when `last` is the latest record. If that is far off, this gets
  // only part of the way there.
  [[nodiscard]] rpc::Result<std::vector<debrief::Operator>> Follow(const db::Reader& reader,
                                                                   db::Seq last, ExerciseTime now);

 private:
  const std::string exercise_;
  const PresenterPtr presenter_;
  std::unique_ptr<CheckedAssessor> assessor_;
  db::Seq read_through_ = 0;
};

}  // namespace seinhuis::hosting
