#pragma once

#include "seinhuis/v1/seat.pb.h"
#include "server/service/hosting/recorder.h"
#include "server/training/robots/hint.h"

namespace seinhuis::methods {

// Those that go with the hint that the post has just been given.
void AddChecklists(const hosting::Recorder& recorder, PostRef post, const robots::Hint& hint,
                   v1::GetHintResponse& response);

}  // namespace seinhuis::methods
