#pragma once

#include <gmock/gmock.h>

#include <algorithm>
#include <stdexcept>

#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "server/core/railway/occupied_track.h"
#include "server/core/station/moves.h"
#include "server/training/advice/station_now.h"
#include "tests/training/robots/watch.h"

namespace seinhuis::advice {

using std::chrono_literals::operator""s;

// Raalte without robots. Heino is to the west, and the figures are kilometres.
//
//   Hno-uitrij ── A1-3 ── wissel 1 ── B1-2 ══ I, II, 3 ══ C1-2 ── overweg ── wissel 9 ── D1-3
//     12.700     17.450    17.700    17.810             18.220    18.246     18.360    18.650
class RaalteTest : public ::testing::Test {
 protected:
  [[nodiscard]] StationNow Now() const { return {watch_.exercise(), {}}; }
  [[nodiscard]] const Station& station() const { return Now().station; }
  [[nodiscard]] const Logic& logic() const { return station().logic; }
  [[nodiscard]] const railway::Train& Train(std::string_view number) const {
    const railway::Train* train = Now().FindTrain(number);
    if (train == nullptr) throw std::runtime_error("there is no train " + std::string(number));
    return *train;
  }

  void Do(std::string_view statements) { watch_.Do(statements); }

  // Train 1 is on the line, and Heino has blocked behind it.
  void SendFromHeino() {
    Do("train 1 from Hno length 100\nT: block 18\nHno: set handel uitrij reversed");
    RunPast(13000);
    Do("Hno: set handel uitrij normal\nHno: block blok enkelspoor");
  }

  // Until the head of train 1 is beyond that place.
  void RunPast(Metres km) {
    for (ExerciseTime spent{0}; spent < 900s; spent += 1s) {
      if (railway::Ahead(Train("1").direction, km, Now().HeadOf(Train("1"))) > 0) return;
      watch_.Run(1s);
    }
    throw std::runtime_error("train 1 does not get that far\n" + watch_.Account());
  }

  // "T: block 18"
  [[nodiscard]] std::string Spell(Gesture gesture) const {
    return language::Format(language::PostAction{logic().posts[PostOf(logic(), gesture.step)],
                                                 MoveOf(logic(), gesture).action});
  }

  [[nodiscard]] Gesture GestureOf(std::string_view action) const {
    for (const ActionId id : logic().actions.ids()) {
      if (!IsOperators(logic().actions[id].verb)) continue;
      const Gesture gesture{id, logic().actions[id].verb == Verb::kHold};
      if (std::ranges::is_permutation(Split(Spell(gesture), " "), Split(action, " ")))
        return gesture;
    }
    throw std::runtime_error("there is no action " + std::string(action));
  }

  // The state that the action would lead to, with the step that it makes.
  [[nodiscard]] std::pair<State, Step> After(std::string_view action) const {
    State state = Now().state;
    std::optional<Step> step = Make(logic(), state, GestureOf(action));
    if (!step) throw std::runtime_error(std::string(action) + " is refused");
    LetPartsArrive(logic(), state, *step);
    return {std::move(state), std::move(*step)};
  }

  robots::Watch watch_{robots::Bundled("raalte")};
};

}  // namespace seinhuis::advice
