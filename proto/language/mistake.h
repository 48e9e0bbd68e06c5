#pragma once

#include "proto/language/grammar.h"
#include "proto/common/text/text.h"

namespace seinhuis::language {

// Why `sentence` fits no form, with the valid line or forms nearest to it.
[[nodiscard]] Text DescribeMistake(const Sentence& sentence);

}  // namespace seinhuis::language
