#pragma once

#include <functional>
#include <string_view>

#include "db/journal/reader.h"
#include "server/service/views/presenter.h"
#include "server/training/debrief/debrief.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// Makes the debrief of a journal up to record `through`, as far as it comes out the same when it is
// run again. `now` is the exercise's clock, if that has run on since that record. It takes as long
// as the journal is, and gives up once `is_wanted` returns false.
[[nodiscard]] rpc::Result<debrief::Debrief> Assess(const db::Reader& reader,
                                                   std::string_view exercise,
                                                   const views::Presenter& presenter,
                                                   db::Seq through, ExerciseTime now,
                                                   const std::function<bool()>& is_wanted);

}  // namespace seinhuis::hosting
