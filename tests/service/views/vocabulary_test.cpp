// Proofreads all that the bundled stations can give a person to read.

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "server/core/exercise/entry_text.h"
#include "server/core/exercise/random.h"
#include "server/core/interlocking/citation.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/station/moves.h"
#include "server/core/station/wording.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/service/views/panel_wording.h"
#include "server/service/views/record.h"
#include "server/training/debrief/assessor.h"
#include "server/training/robots/crewed_exercise.h"
#include "tests/service/views/proofreader.h"

namespace seinhuis::views {
namespace {

using namespace std::chrono_literals;

class VocabularyTest : public testing::TestWithParam<const char*> {
 protected:
  template <typename Items>
  const auto& AnyOf(const Items& items) {
    return *(items.begin() + random_.Between(0, static_cast<std::int64_t>(items.size()) - 1));
  }
  bool OneIn(int chances) { return random_.Between(1, chances) == 1; }

  // All that can be done to the apparatus at the post, or at any.
  [[nodiscard]] std::vector<Move> MovesAt(std::optional<PostId> post) const {
    std::vector<Move> moves;
    for (const ActionId id : logic_.actions.ids()) {
      const Action& action = logic_.actions[id];
      if (action.verb > Verb::kBlock) continue;
      if (!post || logic_.elements[action.subjects.front()].post == post) {
        moves.push_back(MoveOf(logic_, {id}));
      }
    }
    return moves;
  }

  // As the audit page, the register and the status bar show it.
  void ReadRecord(const Entry& entry) {
    v1::Record record = RecordOf(presenter_, entry, 1);
    AddWording(presenter_, record);
    EXPECT_NE(record.wording().en(), "") << record.action();
    reader_.Read(record.wording());
    reader_.Read(record.refusal().wording());
    for (const v1::PostMessage& message : record.messages()) reader_.Read(message.wording());
    for (const v1::Incident& incident : record.incidents()) reader_.Read(incident.wording());
  }

  void ReadRefusal(const Move& move, const Refusal& refusal) {
    const PostId post = *logic_.elements[refusal.subjects.front()].post;
    ReadRecord({.outcome = Entry::Outcome::kRefused,
                .what = Entry::Operation{post, move.action, move.step},
                .refused = Entry::Refused{refusal, Explain(logic_, refusal)}});
    reader_.Read(RefusalInWords(station_, refusal));
  }

  void ReadAdvice(const robots::CrewedExercise& crewed) {
    for (const PostRef post : PostsOf(*scenario_)) {
      reader_.Read(crewed.Coach(post).instruction);
      reader_.Read(crewed.WaitingFor(post));
    }
  }

  // Anything that the post might do by mistake.
  language::Action SlipAt(PostId post, const Exercise& exercise) {
    const std::vector<TrainView> trains = exercise.railway({}).Trains();
    if (!trains.empty() && OneIn(6)) {
      if (OneIn(4)) return language::Reverse{AnyOf(trains).number};
      return language::Order{AnyOf(trains).number, AnyOf(station_.layout.signals).id};
    }
    if (OneIn(12)) return language::Ring{AnyOf(station_.posts).name};
    if (OneIn(12)) return language::Phone{AnyOf(station_.posts).name, "?"};
    return AnyOf(MovesAt(post)).action;
  }

  // A trainee at the post follows the coach, but now and then slips or dozes, while parts fail.
  debrief::Debrief WorkCarelessly(PostRef post, ExerciseTime lasting) {
    auto crewed = robots::CrewedExercise::Start(Exercise(scenario_, {}));
    debrief::Assessor assessor(crewed.tracked());
    auto write = [&, seq = std::uint64_t{0}](const Exercise::Result& result) mutable {
      for (const Entry& entry : result.value_or(History())) {
        if (entry.IsMinor()) continue;
        ReadRecord(entry);
        using enum debrief::JournalLine::Type;
        const auto type = entry.outcome == Entry::Outcome::kEvent ? kOther
                          : entry.refused                         ? kRefused
                                                                  : kAccepted;
        assessor.Add({++seq, entry.time, type, entry.who,
                      entry.post() ? NameOf(*scenario_, *entry.post()) : "",
                      ActionText(*scenario_, entry)});
      }
    };
    crewed.SetTaken(post, true);
    for (const ExerciseTime end = crewed.exercise().now() + lasting;
         crewed.exercise().now() < end;) {
      const robots::Hint hint = crewed.Coach(post);
      reader_.Read(hint.instruction);
      if (OneIn(hint.action ? 4 : 10)) {
        write(crewed.Act("Trainee", post, SlipAt(post.post, crewed.exercise())));
      } else if (hint.action) {
        write(crewed.Act("Trainee", post, *hint.action));
      }
      if (const Element& part = AnyOf(logic_.elements); part.fault && OneIn(8)) {
        write(crewed.Intervene("instructor", language::Fault{{part.kind, part.id}}));
      }
      write(crewed.AdvanceTo(crewed.exercise().now() + (OneIn(40) ? 5min : 10s)));
    }
    return std::move(assessor).Finish(crewed.exercise().now());
  }

  const std::shared_ptr<const Scenario> scenario_ =
      catalogue::Catalogue("stations").Find(std::string(GetParam()) + "-day").value();
  const Station& station_ = scenario_->station({});
  const Logic& logic_ = station_.logic;
  const Presenter presenter_{scenario_};
  Proofreader reader_{*scenario_};
  Random random_{1, "vocabulary", 0};
};

INSTANTIATE_TEST_SUITE_P(Bundled, VocabularyTest,
                         testing::Values("raalte", "best", "bilthoven", "barneveld",
                                         "rotterdam-noord"),
                         [](const auto& test) { return Split(test.param, "-").front(); });

TEST_P(VocabularyTest, EachPartHasANameOfItsOwn) {
  std::set<std::string> names;
  for (const v1::Element& part : presenter_.ViewpointOf({}).description.stations(0).elements()) {
    reader_.Read(part.name());
    reader_.Read(part.about());
    for (const std::string& name : {"en " + part.name().en(), "nl " + part.name().nl()}) {
      EXPECT_TRUE(names.insert(part.post() + " " + name).second) << part.key() << ": " << name;
    }
  }
}

TEST_P(VocabularyTest, TheStationsOwnTexts) {
  reader_.Read(station_.about);
  reader_.Read(scenario_->about);
  for (const Route& route : station_.routes) reader_.Read(route.title);
  for (const Lock& lock : logic_.locks) {
    reader_.Read(lock.reason);
    reader_.Read(Cite(lock.source));
  }
  const Procedures& procedures = *scenario_->procedures[{}];
  std::vector<Procedure> all = procedures.all;
  for (const Chore& chore : procedures.chores) all.push_back(chore.procedure);
  for (const Procedure& procedure : all) {
    for (const Duty& duty : procedure.duties) {
      for (const Text& text : {duty.say, duty.hazard, duty.source}) reader_.Read(text);
    }
  }
}

TEST_P(VocabularyTest, EveryMoveAndEveryStateOfEveryPart) {
  for (const Move& move : MovesAt({})) reader_.Read(QuotedMove(station_, move));
  for (const ElementId id : logic_.elements.ids()) {
    const Element& part = logic_.elements[id];
    if (part.kind > Kind::kRoute || part.states.size() < 2) continue;
    for (unsigned states = 1; states < 1U << part.states.size(); ++states) {
      reader_.Read(StateClause(station_, id, static_cast<StateSet>(states), PostId{}));
    }
  }
}

TEST_P(VocabularyTest, EveryRefusalAlongARandomWalk) {
  constexpr int kSteps = 1500;
  const std::vector<Move> moves = MovesAt({});
  std::vector<std::vector<Refusal>> met(moves.size());
  State state = logic_.rest;
  for (int step = 0; step < kSteps; ++step) {
    if (OneIn(60)) state = logic_.rest;
    for (int tries = 0; tries < 4; ++tries) {
      static_cast<void>(Take(logic_, state, AnyOf(moves).step.value()));
    }
    if (const auto& any = AnyOf(logic_.actions); any.verb > Verb::kBlock) {
      static_cast<void>(
          Take(logic_, state, static_cast<ActionId>(&any - &*logic_.actions.begin())));
    }
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const std::optional<Refusal> refusal = Check(logic_, state, *moves[i].step);
      if (!refusal || std::ranges::count(met[i], *refusal) > 0) continue;
      met[i].push_back(*refusal);
      ReadRefusal(moves[i], *refusal);
    }
  }
  for (const ElementId id : logic_.elements.ids()) {
    const Element& part = logic_.elements[id];
    if (!BelongsToPost(part.kind)) continue;
    ReadRefusal({language::Unseal{{part.kind, part.id}}}, {Obstacle::kNoSeal, {id}});
    if (part.kind != Kind::kVenster) continue;
    ReadRefusal({language::Block{{part.id}}}, {Obstacle::kUncoupled, {id}});
  }
  EXPECT_GT(reader_.different_texts(), 2 * moves.size());
}

TEST_P(VocabularyTest, HintsWaitsAndRecordsOfADay) {
  auto crewed = robots::CrewedExercise::Start(Exercise(scenario_, {}));
  for (const ExerciseTime end = crewed.exercise().now() + 6h; crewed.exercise().now() < end;) {
    for (const Entry& entry : crewed.AdvanceTo(crewed.exercise().now() + 47s)) {
      if (!entry.IsMinor()) ReadRecord(entry);
    }
    ReadAdvice(crewed);
  }
  EXPECT_GT(reader_.different_texts(), 300U);
}

TEST_P(VocabularyTest, HintsRecordsAndFindingsOfCarelessWork) {
  std::set<debrief::Finding::Type> types;
  for (const PostRef post : PostsOf(*scenario_)) {
    const debrief::Debrief debrief = WorkCarelessly(post, 90min);
    EXPECT_EQ(debrief.diverged_at, 0U);
    for (const debrief::FaultSpell& fault : debrief.faults) reader_.Read(fault.thing);
    for (const debrief::Operator& one : debrief.operators) {
      for (const auto* findings : {&one.findings, &one.notes}) {
        for (const debrief::Finding& finding : *findings) {
          reader_.Read(finding.what);
          reader_.Read(finding.rule);
          types.insert(finding.type);
        }
      }
    }
  }
  EXPECT_GE(types.size(), 6U);
}

TEST(PurposeTest, ASignalKnobsInnerNotchIsForTheRoute) {
  const auto scenario = catalogue::Catalogue("stations").Find("best").value();
  const Station& station = scenario->station({});
  const ElementId knob =
      FindElement(station.logic, FindPost(station.logic, "T"), Kind::kStelknop, "1").value();
  const auto purpose = [&](std::string_view position) {
    const StateIndex state = FindState(station.logic.elements[knob], position).value();
    return PurposeOf(station, MoveTo(station.logic, knob, state)).en;
  };
  EXPECT_EQ(purpose("L45"), "Lock the route");
  EXPECT_EQ(purpose("normal"), "Restore the route");
}

TEST(ProofreaderTest, FindsEachKindOfFlaw) {
  const Proofreader reader(*catalogue::Catalogue("stations").Find("raalte").value());
  EXPECT_EQ(reader.FlawIn({"‘press button “Tr. v. Hno”’", "‘knop “Tr. v. Hno” indrukken’"}), "");
  for (const Text& text : std::vector<Text>{{"lever 1 needs krukje 20", "goed"},
                                            {"fine", "krukje 20 reversed"},
                                            {"press button tr-v-hno", "goed"},
                                            {"press button “tr v hno”", "goed"},
                                            {"signal Hno-uitrij", "goed"},
                                            {"‘block 19 20’ was left out", "goed"},
                                            {"'ring Hno' was left out", "goed"},
                                            {"fine", ""}}) {
    EXPECT_NE(reader.FlawIn(text), "") << text.en << text.nl;
  }
}

}  // namespace
}  // namespace seinhuis::views
