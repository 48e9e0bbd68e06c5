#pragma once

#include "proto/common/text/text.h"
#include "server/training/robots/agenda.h"

namespace seinhuis::robots {

// "waiting for POST to ring". Requires a task of a job that has a hold-up.
[[nodiscard]] Text WaitInWords(const tracking::StationNow& station_now, const Task& task);

}  // namespace seinhuis::robots
