#pragma once

#include <gtest/gtest.h>

#include <string>

#include "tests/durability/same_answer.h"

// Release 1.0.0 stored no debrief, so today's is made afresh. It may find more, blame another post
// and be laid out differently. These checks hold it to what must not change.
namespace seinhuis::durability {

// The columns are in place. The operators have the same numbers of actions. Every incident and
// refusal has its record, and no robot has gained a first finding. Unless the journal may have gone
// on, the head of the chain is the same.
[[nodiscard]] testing::AssertionResult SameDebriefCsv(const std::string& kept,
                                                      const std::string& today, Ending ending);

// Of a debrief as text or HTML: it has the kept title, summary and numbers of actions, and names
// each operator, incident and refusal that `kept_csv` has.
[[nodiscard]] testing::AssertionResult SameDebriefPage(const std::string& kept,
                                                       const std::string& kept_csv,
                                                       const std::string& today);

}  // namespace seinhuis::durability
