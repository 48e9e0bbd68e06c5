#include "server/service/hosting/own_pace.h"

#include "server/core/exercise/names.h"

namespace seinhuis::hosting {
namespace {

tl::unexpected<rpc::Status> NotNow(std::string en, std::string nl) {
  return tl::unexpected(rpc::Status{rpc::Code::kFailedPrecondition, std::move(en), std::move(nl)});
}

rpc::Result<> CheckWish(const RecoverableState& state, const PaceWish& wish) {
  const InstructorSettings& settings = state.settings;
  if (settings.paused && wish.paused == false && !settings.seat_may_resume) {
    return NotNow("only the instructor can start the clock now",
                  "alleen de instructeur kan de klok nu starten");
  }
  // Whoever comes after somebody who paused must be able to go on.
  if (wish.paused != true && !wish.runs_ahead) return {};
  if (settings.examination) {
    return NotNow("in an examination the clock is the instructor's",
                  "bij een examen gaat de instructeur over de klok");
  }
  if (state.IsSomebodyAlone()) return {};
  return NotNow("you can do that only while robots work all the other posts",
                "dat kan alleen zolang robots alle andere posten bedienen");
}

}  // namespace

rpc::Result<> SetOwnPace(Recorder& recorder, PostRef post, ConnectionId connection,
                         const PaceWish& wish) {
  const RecoverableState& state = recorder.state();
  const auto seat = state.seats.find(post);
  if (seat == state.seats.end() || seat->second.hold != Occupant::Hold::kPresent ||
      seat->second.connection != connection) {
    return NotNow("you do not have this post now", "u hebt deze post nu niet");
  }
  if (rpc::Result<> may = CheckWish(state, wish); !may) return may;

  InstructorSettings settings = state.settings;
  const auto note = [&](Text action) {
    recorder.Note(ServerRecord{.who = seat->second.name,
                               .post = NameOf(state.scenario(), post),
                               .action = std::move(action),
                               .change = {settings}});
  };
  if (wish.paused && *wish.paused != settings.paused) {
    settings.paused = settings.seat_may_resume = *wish.paused;
    note(settings.paused ? Text{"paused the clock", "zette de klok stil"}
                         : Text{"let the clock run", "liet de klok lopen"});
  }
  if (wish.runs_ahead && *wish.runs_ahead != settings.runs_ahead) {
    settings.runs_ahead = *wish.runs_ahead;
    note(settings.runs_ahead
             ? Text{"let the clock run ahead", "liet de klok vooruitlopen"}
             : Text{"stopped the clock running ahead", "liet de klok niet meer vooruitlopen"});
  }
  return {};
}

}  // namespace seinhuis::hosting
