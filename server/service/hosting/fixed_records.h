#pragma once

#include <string_view>

#include "db/journal/record.h"
#include "proto/common/text/text.h"

// The server's own records that `VerifyJournal` and the debrief look for. Journals of every release
// are recognised by these English words, so they must never change.
namespace seinhuis::hosting {

inline const Text kEndedByInstructor{"ended the exercise", "beëindigde de oefening"};
inline const Text kEndedAbandonedDrill{"ended the abandoned drill", "beëindigde de verlaten drill"};
inline const Text kLessonEnded{"the lesson is over", "de les is afgelopen"};
inline const Text kServerStopped{"the server stopped; the clock is paused",
                                 "de server is gestopt; de klok staat stil"};
inline const Text kUsedHints{"used the coach's hints", "gebruikte de hints van de coach"};
inline const Text kGaveName{"gave their name", "gaf een naam op"};
inline constexpr std::string_view kRevokedTheCodeOf = "revoked the code of ";  // And the seat.

[[nodiscard]] inline bool IsEnding(const db::Record& record) {
  return record.outcome == db::Outcome::kEvent &&
         (record.action == kEndedByInstructor.en || record.action == kEndedAbandonedDrill.en ||
          record.action == kLessonEnded.en);
}

}  // namespace seinhuis::hosting
