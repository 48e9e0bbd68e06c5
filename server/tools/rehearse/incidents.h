#pragma once

#include <memory>
#include <set>
#include <span>
#include <vector>

#include "server/core/exercise/exercise.h"

namespace seinhuis::rehearse {

struct Repair {
  ExerciseTime time{0};
  language::Thing part;
};

// The incidents of a run, with what it takes to tell whether advice could have avoided them.
class Incidents {
 public:
  // What happens while a slip lasts is that slip's own doing. Slips may overlap.
  void BeginSlip() { ++slips_under_way_; }
  void EndSlip(const Exercise& exercise, std::span<const Repair> repairs);

  void Observe(const Station& station, const Entry& entry);

  [[nodiscard]] bool empty() const { return seen_.empty(); }

  // The first incident that is not the own doing of a slip or a fault; null if there is none.
  [[nodiscard]] const Entry* FirstAvoidable() const;

 private:
  // The railway as a slip left it.
  struct Aftermath {
    Exercise exercise;
    std::vector<Repair> repairs;
  };
  struct Seen {
    Entry entry;
    bool excused = false;
    std::shared_ptr<const Aftermath> aftermath;  // Of the latest slip before it, if any.
  };

  [[nodiscard]] bool IsOverrunByFault(const Station& station,
                                      const TrainEvent::Incident& incident) const;

  int slips_under_way_ = 0;
  std::shared_ptr<const Aftermath> aftermath_;
  std::set<ElementId> changed_by_fault_;  // And by nothing since.
  std::vector<Seen> seen_;
};

}  // namespace seinhuis::rehearse
