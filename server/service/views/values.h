#pragma once

#include "proto/common/text/text.h"
#include "seinhuis/v1/station.pb.h"
#include "server/core/railway/layout.h"

namespace seinhuis::views {

inline void Fill(v1::Text* out, const Text& text) {
  out->set_en(text.en);
  out->set_nl(text.nl.empty() ? text.en : text.nl);
}

inline void Fill(v1::Place* out, Place place) {
  out->set_track(static_cast<std::uint32_t>(place.track));
  out->set_km(place.km);
}

inline void Fill(v1::Stretch* out, Stretch stretch) {
  out->set_track(static_cast<std::uint32_t>(stretch.track));
  out->set_from_km(stretch.from);
  out->set_to_km(stretch.to);
}

template <typename Message, typename Value>
void Fill(google::protobuf::RepeatedPtrField<Message>* out, const std::vector<Value>& values) {
  for (const Value& value : values) Fill(out->Add(), value);
}

[[nodiscard]] inline v1::Direction ToWire(Direction direction) {
  return direction == Direction::kUp ? v1::DIRECTION_UP : v1::DIRECTION_DOWN;
}

}  // namespace seinhuis::views
