#include "server/service/views/action.h"

namespace seinhuis::views {
namespace {

void SetVerb(const language::Set& set, v1::Action& out) {
  out.mutable_set()->set_kind(std::string(NameOf(set.control.kind)));
  out.mutable_set()->set_id(set.control.id);
  out.mutable_set()->set_position(set.position);
}

void SetVerb(const language::Push& push, v1::Action& out) {
  switch (push.gesture) {
    case language::Push::Gesture::kPress:
      out.mutable_press()->set_id(push.button);
      break;
    case language::Push::Gesture::kHold:
      out.mutable_hold()->set_id(push.button);
      break;
    case language::Push::Gesture::kRelease:
      out.mutable_release()->set_id(push.button);
      break;
  }
}

void SetVerb(const language::Unseal& unseal, v1::Action& out) {
  out.mutable_unseal()->set_kind(std::string(NameOf(unseal.sealed.kind)));
  out.mutable_unseal()->set_id(unseal.sealed.id);
}

void SetVerb(const language::Block& block, v1::Action& out) {
  out.mutable_block()->mutable_windows()->Add(block.windows.begin(), block.windows.end());
}

void SetVerb(const language::Ring& ring, v1::Action& out) {
  out.mutable_ring()->set_to(ring.to);
  out.mutable_ring()->set_code(ring.code);
}

void SetVerb(const language::Phone& phone, v1::Action& out) {
  out.mutable_phone()->set_to(phone.to);
  out.mutable_phone()->set_text(phone.text);
}

void SetVerb(const language::Order& order, v1::Action& out) {
  out.mutable_order()->set_train(order.train);
  out.mutable_order()->set_signal(order.signal);
  if (order.speed_kmh) {
    out.mutable_order()->set_speed_kmh(static_cast<std::uint32_t>(*order.speed_kmh));
  }
}

void SetVerb(const language::Reverse& reverse, v1::Action& out) {
  out.mutable_reverse()->set_train(reverse.train);
}

}  // namespace

v1::Action ToWire(const language::Action& action) {
  v1::Action out;
  std::visit([&](const auto& verb) { SetVerb(verb, out); }, action);
  return out;
}

}  // namespace seinhuis::views
