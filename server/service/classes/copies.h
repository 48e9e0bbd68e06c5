#pragma once

#include <string>
#include <vector>

#include "server/service/classes/live_class.h"

// Opens the copies of an exercise that crews work in. All of it waits for the disk.
namespace seinhuis::classes {

using TraineeIds = std::vector<std::string>;

[[nodiscard]] Assignment AssignmentFrom(const Scenario& scenario);

// Opens a copy for each of `crews`, whose trainees have no place in `draft`, and commits that. If
// any of it fails, the copies are ended again.
[[nodiscard]] rpc::Result<std::vector<std::string>> OpenAndCommit(
    LiveClass& live, ClassState draft, AssignmentNumber number,
    const hosting::PresenterPtr& presenter, const std::vector<TraineeIds>& crews);

// The same for one trainee, with an assignment that has been made before.
[[nodiscard]] rpc::Result<> OpenOneMore(LiveClass& live, ClassState draft, AssignmentNumber number,
                                        const std::string& trainee);

// Moves somebody who works alone to a copy of their exercise as it stood after record `seq`.
[[nodiscard]] rpc::Result<> OpenFromMoment(LiveClass& live, const std::string& trainee,
                                           db::Seq seq);

// Takes them out of their crew in `draft`. If they leave its work unfinished, that does not pass.
void BreakOff(const LiveClass& live, ClassState& draft, const std::string& trainee);

}  // namespace seinhuis::classes
