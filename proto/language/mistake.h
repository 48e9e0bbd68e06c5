#pragma once

#include "proto/common/text/text.h"
#include "proto/language/grammar.h"

namespace seinhuis::language {

// Why `sentence` fits no form, with the valid line or forms nearest to it.
[[nodiscard]] Text DescribeMistake(const Sentence& sentence);

}  // namespace seinhuis::language
