#pragma once

#include <string>
#include <string_view>

// The states of elements in Dutch. One that has no Dutch word, such as "L45", stays as it is.
namespace seinhuis::language {

// "gedoofd" for "dark", "brandend" for "lit".
[[nodiscard]] std::string DutchState(std::string_view state);

// What ends a clause such as "wachten tot lampje 1 ...": "gedoofd is", "brandt".
[[nodiscard]] std::string DutchPredicate(std::string_view state);

}  // namespace seinhuis::language
