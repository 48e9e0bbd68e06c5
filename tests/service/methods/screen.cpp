#include "tests/service/methods/screen.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace seinhuis::methods {

bool Screen::Until(const std::function<bool()>& holds) {
  while (!holds()) {
    const std::optional<std::string> bytes = stream_->Receive();
    v1::Update update;
    if (!bytes || !update.ParseFromString(*bytes)) return false;
    Apply(update);
  }
  return true;
}

bool Screen::Shows(const std::string& element, const std::string& state) {
  return Until([&] { return states.contains(element) && states[element] == state; });
}

bool Screen::ShowsHolder(const std::string& post, v1::Seat::Holder holder) {
  return Until([&] {
    return std::ranges::any_of(view.seats().seats(), [&](const v1::Seat& seat) {
      return seat.post() == post && seat.holder() == holder;
    });
  });
}

bool Screen::IsTold(const std::string& kind) {
  return Until([&] { return std::ranges::count(view.notices(), kind, &v1::Notice::kind) > 0; });
}

void Screen::Apply(const v1::Update& update) {
  EXPECT_GE(update.seq(), seq) << "a stream's seq must never fall";
  seq = update.seq();
  time_ms = update.time_ms();
  if (update.has_joined()) joined = update.joined();
  if (update.has_heartbeat()) ++heartbeats;
  if (update.has_snapshot()) {
    ++snapshots;
    description = update.snapshot().description();
    lesson = update.snapshot().lesson();
    states.clear();
    view.Clear();
  }
  const v1::View& change = update.has_snapshot() ? update.snapshot().view() : update.change();
  for (const v1::ElementState& item : change.states()) states[item.element()] = item.state();
  if (change.has_clock()) view.clear_clock();
  if (change.has_trains()) view.clear_trains();
  if (change.has_next_trains()) view.clear_next_trains();
  if (change.has_seats()) view.clear_seats();
  view.MergeFrom(change);
  view.clear_states();
}

}  // namespace seinhuis::methods
