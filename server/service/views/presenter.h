#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>

#include "seinhuis/v1/station.pb.h"
#include "server/core/exercise/names.h"

// An exercise in the messages of the protocol.
namespace seinhuis::views {

// What is seen from one post, or by the instructor.
struct Viewpoint {
  std::optional<PostRef> post;  // Empty for the instructor.
  Table<StationId, Table<ElementId, std::uint8_t>> elements;
  v1::Description description;  // Without the exercise's id.

  [[nodiscard]] bool Sees(ElementRef ref) const { return elements[ref.station][ref.element] != 0; }
  [[nodiscard]] bool Sees(StationId station) const { return !post || post->station == station; }
};

// All that can be worked out from a scenario alone. It never changes, and exercises share it.
class Presenter {
 public:
  explicit Presenter(std::shared_ptr<const Scenario> scenario);

  [[nodiscard]] const Scenario& scenario() const { return *scenario_; }
  [[nodiscard]] const std::shared_ptr<const Scenario>& shared_scenario() const { return scenario_; }

  // "north.T handel 1", "north sein 2".
  [[nodiscard]] const std::string& KeyOf(ElementRef ref) const {
    return keys_[ref.station][ref.element];
  }
  [[nodiscard]] const std::string& StateName(ElementRef ref, StateIndex state) const {
    return scenario_->station(ref.station).logic.elements[ref.element].states[state];
  }
  [[nodiscard]] const Viewpoint& ViewpointOf(std::optional<PostRef> post) const {
    return viewpoints_.at(post);
  }

 private:
  void AddSight(std::optional<PostRef> post);

  std::shared_ptr<const Scenario> scenario_;
  Table<StationId, Table<ElementId, std::string>> keys_;
  std::map<std::optional<PostRef>, Viewpoint> viewpoints_;
};

}  // namespace seinhuis::views
