#pragma once

#include <cstdint>
#include <list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/training/advice/agenda.h"
#include "server/training/advice/claims.h"
#include "server/training/advice/stage.h"

namespace seinhuis::advice {

// Makes one agenda. Private to this folder.
//
// Work is considered in order of importance. Each piece that has a way to its goal leaves that as a
// prospect, and nothing later is advised that would spoil a prospect. So advice cannot go round in
// circles: the most important work always comes a step nearer to its goal.
class AgendaMaker {
 public:
  AgendaMaker(const StationNow& station_now, const Safety& safety, Jobs jobs, const Grants& grants,
              Detours& detours);

  Agenda Finish(bool last_resort) &&;

 private:
  struct Prospect {
    Goal goal;
    std::vector<Gesture> detour;
  };

  // What a detour may do, besides being safe.
  struct Latitude {
    std::vector<ElementId> fixed;  // Controls that must stay as they are.
    std::optional<PostId> only_by;
    bool patient = false;    // A detour that breaks a seal is not begun yet.
    std::string_view train;  // It may put back this train's signals, and those of any with a plan.
    bool may_send = false;   // It may let that train go.
    bool may_stop_any = false;
    bool may_overrun = false;
    bool may_search = true;  // Otherwise only a detour that is under way goes on.
  };

  // In agenda_maker.cpp.
  void Protect();
  void WorkTowardsSignal(const Job& job, Stage stage);
  [[nodiscard]] bool WillOthersChangeThings(const Job& job) const;
  [[nodiscard]] std::vector<ElementId> HeldAgainst(const Job* job) const;
  enum class Outcome : std::uint8_t { kAdvised, kNotYet, kImpossible };
  Outcome AdviseStep(const Job& job, std::size_t index);
  bool Advise(Task task);
  [[nodiscard]] bool MayBeStopped(const railway::Train& train) const;
  [[nodiscard]] bool SpoilsAProspect(const State& state) const;

  // In detour_advice.cpp. `task` lacks only its move and post. Returns whether there is a way.
  bool AdviseDetour(const std::string& purpose, const Goal& goal, const Latitude& latitude,
                    Task task);
  Detour& DetourFor(const std::string& purpose);
  [[nodiscard]] SearchRules RulesFor(const Latitude& latitude) const;
  [[nodiscard]] std::uint64_t Fingerprint(const Latitude& latitude) const;

  // In after_steps.cpp.
  void WorkBehindTrain(const Job& job);
  [[nodiscard]] bool IsOvertaken(const Job& job, std::size_t index) const;
  bool ForceStep(const Job& job, std::size_t index);

  // In stranded.cpp.
  void HelpTrain(const railway::Train& train);
  bool AdviseOrder(const railway::Train& train, StopId stop, Text why, bool last_resort = false);
  bool AdviseReversal(const railway::Train& train, Text why, bool last_resort = false);
  bool AdviseWhenSecure(Railway as_ordered, Task task, bool last_resort);
  [[nodiscard]] const railway::Train* WhoWouldFollow(const railway::Train& train) const;
  [[nodiscard]] bool IsAwaitedAtASignal(const railway::Train& train) const;
  [[nodiscard]] bool IsAtAStandstill() const;
  [[nodiscard]] bool IsOnAWrongLine(const railway::Train& train) const;
  void BreakStandstill(bool last_resort);
  void GoOnWithLastResort();
  bool OrderAsLastResort(const railway::Train& train);
  bool SetBackAsLastResort(const railway::Train& train);

  // In tidying.cpp.
  void Tidy();
  bool TidyBySearch(ElementId stray, const Latitude& latitude);

  const StationNow& station_now_;
  const Logic& logic_;
  const State& state_;
  const Safety& safety_;
  Jobs jobs_;
  const Claims claims_;
  std::vector<const Job*> ranked_;

  Detours earlier_detours_;
  Detours& detours_;
  std::vector<Prospect> prospects_;
  // What the railway would be like after an order. Prospects refer to these.
  std::list<Railway> supposed_railways_;
  std::list<Safety> supposed_safeties_;
  Agenda agenda_;
};

}  // namespace seinhuis::advice
