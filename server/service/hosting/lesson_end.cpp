#include "server/service/hosting/lesson_end.h"

#include "server/core/exercise/bilingual.h"
#include "server/service/access/pseudonyms.h"
#include "server/service/views/attempt.h"

namespace seinhuis::hosting {
namespace {

const Text kLessonIsOver{"The lesson is over", "De les is afgelopen"};

Text VerdictOn(const v1::Attempt& attempt) {
  Text words = kLessonIsOver + (attempt.passed() ? Text{". Passed", ". Geslaagd"}
                                                 : Text{". Not passed", ". Niet geslaagd"});
  for (const v1::Text& reason : attempt.mark().reasons()) {
    words = words + Text{". " + reason.en(), ". " + reason.nl()};
  }
  return words;
}

}  // namespace

void AnnounceLessonEnd(Recorder& recorder, const debrief::Debrief& debrief) {
  const RecoverableState& state = recorder.state();
  recorder.broadcaster().Announce(
      recorder.durable_seq(), recorder.durable_time(), [&](std::optional<PostRef> post) {
        const auto seat = post ? state.seats.find(*post) : state.seats.end();
        std::optional<v1::Attempt> attempt;
        if (seat != state.seats.end() && seat->second.hold != Occupant::Hold::kFree &&
            !access::HasPseudonym(seat->second.name)) {
          attempt = views::AttemptOf(state.scenario(), debrief, seat->second.name, {},
                                     !robots::HasLessonRunItsCourse(state.crewed));
        }
        v1::View view;
        *view.add_notices() =
            MakeNotice("lesson-ended", "", attempt ? VerdictOn(*attempt) : kLessonIsOver);
        if (attempt) {
          attempt->set_exercise(recorder.id());
          *view.mutable_attempt() = std::move(*attempt);
        }
        return view;
      });
}

}  // namespace seinhuis::hosting
