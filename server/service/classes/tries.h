#pragma once

#include <string>

#include "server/service/classes/live_class.h"

// Who may begin, hand in or repeat an attempt. These go by the latest status of each exercise.
namespace seinhuis::classes {

// Whether they are in the middle of an examination in this lesson.
[[nodiscard]] bool SitsExamination(const LiveClass& live, const std::string& trainee,
                                   const std::string& lesson);
// Whether it is an examination that they have had their try at.
[[nodiscard]] bool MayNotTake(const LiveClass& live, const std::string& trainee,
                              const Assignment& assignment);

// Whether they have yet to get what everybody was given,
[[nodiscard]] bool LacksAssignment(const ClassState& state, const std::string& trainee);
// and may not take it.
[[nodiscard]] bool IsBarred(const LiveClass& live, const std::string& trainee);

// These two fail with the reason why not.
[[nodiscard]] rpc::Result<> MayHandIn(const LiveClass& live, const std::string& trainee);
[[nodiscard]] rpc::Result<> MayTryAgain(const LiveClass& live, const std::string& trainee);

}  // namespace seinhuis::classes
