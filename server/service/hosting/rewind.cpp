#include "server/service/hosting/rewind.h"

#include <fmt/format.h>

#include "server/core/exercise/bilingual.h"
#include "server/core/exercise/post_view.h"
#include "server/service/hosting/recorder.h"
#include "server/service/hosting/restore.h"

namespace seinhuis::hosting {

rpc::Result<RecoverableState> RewoundState(const db::Reader& reader, std::string_view exercise,
                                           const views::Presenter& presenter, db::Seq seq) {
  rpc::Result<RecoverableState> state = RestoreState(reader, exercise, presenter, seq);
  if (!state) return state;
  if (state->seq != seq) {
    return rpc::Fail(rpc::Code::kInvalidArgument,
                     fmt::format("the exercise's last record is {}", state->seq));
  }
  for (const auto& [post, occupant] : state->seats) {
    for (std::string& button : HeldButtons(state->exercise(), post)) {
      const language::Push release{language::Push::Gesture::kRelease, std::move(button)};
      (void)state->crewed.Act(kServerName, post, release);
    }
    state->crewed.SetTaken(post, false);
  }
  state->settings.paused = true;
  state->settings.seat_may_resume = false;
  return RecoverableState{.crewed = std::move(state->crewed), .settings = state->settings};
}

Text StartedFrom(std::string_view exercise, db::Seq seq) {
  return InBoth("started from record {} of {}", "startte vanaf regel {} van {}", seq, exercise);
}

}  // namespace seinhuis::hosting
