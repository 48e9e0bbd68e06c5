#include <algorithm>

#include "server/core/interlocking/lookup.h"
#include "server/core/interlocking/step.h"
#include "server/loading/station/passes.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

// Puts every element with cases after those that it reads, depth first.
class Sorter {
 public:
  explicit Sorter(StationDraft& draft) : draft_(draft), placed_(draft.logic.elements.size(), 0) {}

  void Place(ElementId id) {
    Logic& logic = draft_.logic;
    if (placed_[id] != 0 || logic.elements[id].cases.empty()) return;
    if (std::ranges::find(path_, id) != path_.end()) FailOnCycle(id);
    if (path_.size() == kLongestChain) {
      draft_.DeclarationOf(id).Fail("too many things depend on each other, one after another");
    }
    path_.push_back(id);
    for (const Case& option : logic.elements[id].cases) {
      option.when.ForEachAtom([&](const Condition& atom) { PlaceInput(id, atom.element); });
    }
    path_.pop_back();
    placed_[id] = 1;
    logic.settle_order.push_back(id);
  }

 private:
  static constexpr std::size_t kLongestChain = 100;

  void PlaceInput(ElementId reader, ElementId input) {
    // A moving part looks at where it is; only a derived element may not read itself.
    if (input == reader && !draft_.logic.elements[reader].IsDerived()) return;
    Place(input);
    std::vector<ElementId>& readers = draft_.logic.readers[input];
    if (std::ranges::find(readers, reader) == readers.end()) readers.push_back(reader);
  }

  [[noreturn]] void FailOnCycle(ElementId id) const {
    std::vector<std::string> names;
    for (auto step = std::ranges::find(path_, id); step != path_.end(); ++step) {
      names.push_back(FullNameOf(draft_.logic, *step));
    }
    names.push_back(names.front());
    draft_.DeclarationOf(id).Fail("this depends on itself: " + Join(names, " reads "));
  }

  StationDraft& draft_;
  Table<ElementId, char> placed_;
  std::vector<ElementId> path_;
};

}  // namespace

void OrderAndSettle(StationDraft& draft) {
  Logic& logic = draft.logic;
  logic.readers = Table<ElementId, std::vector<ElementId>>(logic.elements.size());
  Sorter sorter(draft);
  for (const ElementId id : logic.elements.ids()) sorter.Place(id);
  for (const Drive& drive : logic.drives) {
    logic.rest[drive.element] = drive.wanted_on.Holds(logic.rest) ? kOn : kOff;
  }
  Settle(logic, logic.rest);
}

}  // namespace seinhuis::station
