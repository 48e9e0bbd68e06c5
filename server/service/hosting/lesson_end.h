#pragma once

#include "server/service/hosting/recorder.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::hosting {

// Tells each post's watchers that the lesson has ended, with the mark of whoever works that post.
// It is `cut_short` unless it ended by itself.
void AnnounceLessonEnd(Recorder& recorder, const debrief::Debrief& debrief, bool cut_short);

}  // namespace seinhuis::hosting
