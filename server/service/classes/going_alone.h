#pragma once

#include <string>
#include <vector>

#include "seinhuis/v1/class.pb.h"
#include "server/service/classes/live_class.h"

// What a trainee may do in the course without the instructor. See docs/classes.md.
namespace seinhuis::classes {

[[nodiscard]] rpc::Result<> MayChoose(const LiveClass& live, const std::string& trainee);
[[nodiscard]] rpc::Result<> TakeLesson(LiveClass& live, const std::string& trainee,
                                       const std::string& lesson);

[[nodiscard]] rpc::Result<> MayTryFromMistake(const LiveClass& live, const std::string& trainee);
[[nodiscard]] rpc::Result<> TryFromMistake(LiveClass& live, const std::string& trainee);

// In the order in which they were first tried.
[[nodiscard]] std::vector<v1::Progress> ProgressOf(const LiveClass& live,
                                                   const std::string& trainee);

}  // namespace seinhuis::classes
