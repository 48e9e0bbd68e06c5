#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "server/service/classes/class_state.h"
#include "server/transport/rpc/call.h"

// Who is in a class, and under which name. These change a draft, which the caller commits.
namespace seinhuis::classes {

inline constexpr std::size_t kMostTrainees = 100;  // In one class at one time,
inline constexpr std::size_t kMostEver = 500;      // and with those who were removed.

// Trimmed, if it is fit to be a class's or a trainee's.
[[nodiscard]] rpc::Result<std::string> CheckName(std::string_view typed);

// By id, or else by name.
[[nodiscard]] rpc::Result<const Trainee*> ResolveTrainee(const ClassState& state,
                                                         std::string_view named);

// Whoever that request has enrolled already; null if nobody.
[[nodiscard]] const Trainee* EnrolledBy(const ClassState& state, std::string_view request_id,
                                        std::string_view name);

// Returns the newcomer's id.
[[nodiscard]] rpc::Result<std::string> Enrol(ClassState& draft, std::string_view name,
                                             std::string_view request_id);
[[nodiscard]] rpc::Result<> Rename(ClassState& draft, const std::string& trainee,
                                   std::string_view name);
[[nodiscard]] rpc::Result<> SetRemoved(ClassState& draft, const std::string& trainee, bool removed);
void Forget(ClassState& draft, const std::string& trainee);

}  // namespace seinhuis::classes
