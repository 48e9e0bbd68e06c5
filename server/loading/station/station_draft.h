#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/core/station/station.h"
#include "server/loading/station/modules.h"

namespace seinhuis::station {

// One entry or item of a section, with the post of the module that it stands in.
struct SectionItem {
  const yaml::Node& node;
  std::optional<PostId> post;
};

// A station while it is being compiled. Everything here throws `yaml::Error`.
class StationDraft {
 public:
  explicit StationDraft(Definition definition) : definition_(std::move(definition)) {}
  StationDraft(const StationDraft&) = delete;
  StationDraft& operator=(const StationDraft&) = delete;

  [[nodiscard]] const yaml::Node& header() const { return definition_.header; }
  // Across all modules: the entries of a section that is a map, the items of one that is a list.
  [[nodiscard]] std::vector<SectionItem> Entries(std::string_view section) const;
  [[nodiscard]] std::vector<SectionItem> Items(std::string_view section) const;

  // A new element with the usual states of its kind, at rest in the first.
  ElementId Declare(Kind kind, std::optional<PostId> post, std::string id, const yaml::Node& at);
  // Declares a thing of the railway, with the fault that the instructor can give it.
  ElementId DeclareBreakable(Kind kind, std::string_view id, const yaml::Node& at);
  [[nodiscard]] const yaml::Node& DeclarationOf(ElementId element) const;
  [[nodiscard]] ElementId Declared(Kind kind, std::string_view id) const;
  [[nodiscard]] Condition Sound(ElementId element) const;

  // Makes `element` a function of the others: on exactly while `when` holds.
  void Define(ElementId element, Condition when);

  // The action, which is added if there is none yet.
  ActionId ActionOn(Verb verb, ElementId subject, StateIndex state = 0);
  ActionId AddAction(Action action);

  // A guard that is in the nature of the part, and in no locking table.
  void AddNaturalGuard(ActionId action, Obstacle obstacle, Condition allows);
  // Takes its reason and source from `entry`.
  LockId AddLock(const yaml::Node& entry, std::string written);

  [[nodiscard]] Station Finish() &&;

  Station station;
  Logic& logic = station.logic;
  Layout& layout = station.layout;

 private:
  [[nodiscard]] std::optional<PostId> PostOf(const Module& module) const;

  Definition definition_;
  Table<ElementId, const yaml::Node*> declarations_;
  std::optional<LockId> natural_lock_;
};

}  // namespace seinhuis::station
