#include "server/core/exercise/entry.h"

namespace seinhuis {

std::optional<PostRef> Entry::post() const {
  const auto* operation = std::get_if<Operation>(&what);
  if (operation == nullptr) return std::nullopt;
  return PostRef{station, operation->post};
}

const TrainEvent::Incident* Entry::incident() const {
  const auto* event = std::get_if<TrainEvent>(&what);
  return event != nullptr ? std::get_if<TrainEvent::Incident>(&event->what) : nullptr;
}

bool Entry::IsMinor() const {
  const auto* event = std::get_if<TrainEvent>(&what);
  if (event == nullptr || !changes.empty() || !messages.empty()) return false;
  return std::holds_alternative<TrainEvent::AtMarker>(event->what) ||
         std::holds_alternative<TrainEvent::AtSection>(event->what) ||
         std::holds_alternative<TrainEvent::Occupancy>(event->what);
}

}  // namespace seinhuis
