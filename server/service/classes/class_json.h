#pragma once

#include <span>
#include <string>
#include <tl/expected.hpp>

#include "seinhuis/v1/results.pb.h"
#include "server/service/classes/class_state.h"

// Classes and attempts as the database keeps them: JSON that names nobody.
namespace seinhuis::classes {

[[nodiscard]] db::ClassRow StoreClass(const ClassState& state);
// A trainee whose name is not among `names` is called by their id.
[[nodiscard]] tl::expected<ClassState, std::string> LoadClass(const db::ClassRow& row,
                                                              std::span<const db::NameRow> names);

[[nodiscard]] db::AttemptRow StoreAttempt(const v1::Attempt& attempt);
[[nodiscard]] tl::expected<v1::Attempt, std::string> LoadAttempt(const db::AttemptRow& row);

}  // namespace seinhuis::classes
