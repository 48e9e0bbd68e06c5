#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <tl/expected.hpp>

#include "server/tools/rehearse/cases.h"
#include "server/tools/rehearse/hooks.h"
#include "server/tools/rehearse/judge.h"
#include "server/tools/rehearse/slip.h"

namespace seinhuis::rehearse {

// Makes one run from its start, and writes all that happens, the last hints, the debrief and the
// verdict to `out`. It is an error if a slip cannot be made, or its moment never comes.
[[nodiscard]] tl::expected<Verdict, std::string> Replay(const Case& of, std::span<const Slip> slips,
                                                        const Hooks& hooks, std::ostream& out);

}  // namespace seinhuis::rehearse
