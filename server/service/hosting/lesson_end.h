#pragma once

#include "server/service/hosting/recorder.h"
#include "server/training/debrief/debrief.h"

namespace seinhuis::hosting {

// Tells each post's watchers that the lesson has ended, with the mark of whoever works that post.
// A class gives its own marks, so its trainees get none here.
void AnnounceLessonEnd(Recorder& recorder, const debrief::Debrief& debrief);

}  // namespace seinhuis::hosting
