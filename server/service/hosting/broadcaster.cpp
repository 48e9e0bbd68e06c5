#include "server/service/hosting/broadcaster.h"

#include <algorithm>

#include "server/service/hosting/updates.h"
#include "server/service/views/panel_wording.h"
#include "server/service/views/values.h"
#include "server/service/views/view.h"

namespace seinhuis::hosting {
namespace {

constexpr int kTicksToResume = 30;

rpc::Bytes Encode(const v1::Update& update) {
  return std::make_shared<const std::string>(update.SerializeAsString());
}

// Remembers `list` as `last`, and says whether that was something else. Never "" after a call, so
// clearing `last` makes the next list count as new.
bool Differs(const google::protobuf::Message& list, std::string& last) {
  std::string encoded = list.SerializeAsString() + '.';
  if (encoded == last) return false;
  last = std::move(encoded);
  return true;
}

}  // namespace

v1::Notice MakeNotice(std::string kind, std::string post, const Text& text) {
  v1::Notice notice;
  notice.set_kind(std::move(kind));
  notice.set_post(std::move(post));
  views::Fill(notice.mutable_text(), text);
  return notice;
}

Broadcaster::Broadcaster(std::string exercise, const views::Presenter& presenter,
                         SharedServices& shared)
    : exercise_(std::move(exercise)), presenter_(presenter), shared_(shared) {}

rpc::Result<> Broadcaster::HasRoomFor(const access::Caller& caller) const {
  if (shared_.counters.watchers >= shared_.limits.watchers) {
    return rpc::Fail(rpc::Code::kResourceExhausted, "the server has too many watchers");
  }
  std::size_t same = 0;
  for (const auto& [post, audience] : audiences_) {
    same += std::ranges::count(audience.watchers, caller, &Watcher::caller);
  }
  if (!caller.is_instructor() && same >= shared_.limits.watchers_per_code) {
    return rpc::Fail(rpc::Code::kResourceExhausted, "too many are watching with this code");
  }
  return {};
}

Broadcaster::Delivery Broadcaster::Admit(const RecoverableState& state, std::optional<PostRef> post,
                                         db::Seq after, access::Caller caller, rpc::CallPtr call) {
  Audience& audience = audiences_[post];
  if (audience.ticks_left == 0) {
    audience = {.viewpoint = &presenter_.ViewpointOf(post), .kept_after = state.seq};
  }
  audience.ticks_left = kTicksToResume;
  // The newcomer's lists are fresher than the others', so the next change brings all in line.
  audience.trains = audience.next_trains = audience.seats = "";

  const bool resumes = after != 0 && after >= audience.kept_after && after <= state.seq;
  v1::Update opening = Stamped(state);
  if (resumes) {
    AddLists(*audience.viewpoint, state, *opening.mutable_change());
  } else {
    opening = SnapshotOf(exercise_, presenter_, *audience.viewpoint, state);
  }

  return [this, &audience, resumes, after, opening = Encode(opening),
          watcher = Watcher{std::move(caller), std::move(call)}]() mutable {
    // What was shown meanwhile may have pushed out what it missed.
    watcher.behind = resumes && after < audience.kept_after;
    if (resumes && !watcher.behind) {
      for (const auto& [seq, update] : audience.kept) {
        if (seq > after) watcher.call->Write(update);
      }
    }
    if (!watcher.behind) watcher.call->Write(opening);
    audience.watchers.push_back(std::move(watcher));
    ++shared_.counters.watchers;
  };
}

Broadcaster::Delivery Broadcaster::Tell(const RecoverableState& state, const News& news) {
  std::vector<std::pair<Audience*, rpc::Bytes>> updates;
  for (auto& [post, audience] : audiences_) {
    if (audience.ticks_left == 0) continue;
    v1::View change = ChangeFor(audience, state, news);
    if (change.ByteSizeLong() == 0) continue;
    v1::Update update = Stamped(state);
    *update.mutable_change() = std::move(change);
    updates.emplace_back(&audience, Encode(update));
  }
  if (updates.empty()) return {};
  // The post that acted comes last, so that its update and its answer reach it together.
  std::ranges::partition(updates, [&](const auto& update) {
    return !news.actor || update.first->viewpoint->post != news.actor;
  });

  // Whoever resumes gets the lists afresh, so a change of those alone need not be kept.
  const bool keep = news.has_events();
  return [updates = std::move(updates), keep, seq = state.seq] {
    for (const auto& [audience, update] : updates) {
      Send(*audience, update);
      if (keep) Keep(*audience, seq, update);
    }
  };
}

v1::View Broadcaster::ChangeFor(Audience& audience, const RecoverableState& state,
                                const News& news) {
  const views::Viewpoint& viewpoint = *audience.viewpoint;
  const std::string& post = viewpoint.description.post();
  v1::View view;
  for (const auto& [element, to] : news.changes) {
    if (viewpoint.Sees(element)) views::AddState(presenter_, element, to, view);
  }
  for (const v1::PostMessage& message : news.messages) {
    if (!viewpoint.post || message.from() == post || message.to() == post)
      *view.add_messages() = message;
  }
  for (const v1::Incident& incident : news.incidents) {
    if (Concerns(viewpoint, incident)) *view.add_incidents() = incident;
  }
  views::AddWording(presenter_, view);
  if (!viewpoint.post) view.mutable_notices()->Add(news.notices.begin(), news.notices.end());
  if (news.clock) *view.mutable_clock() = ClockOf(state);
  if (news.trains) {
    auto trains = views::TrainsIn(viewpoint, state.exercise());
    if (Differs(trains, audience.trains)) SetTrains(std::move(trains), state, view);
    auto next = views::NextTrainsIn(viewpoint, state.exercise());
    if (Differs(next, audience.next_trains)) *view.mutable_next_trains() = std::move(next);
  }
  if (news.seats) {
    auto seats = SeatsIn(viewpoint, state);
    if (Differs(seats, audience.seats)) *view.mutable_seats() = std::move(seats);
  }
  return view;
}

Broadcaster::Delivery Broadcaster::Resynchronise(const RecoverableState& state) {
  const auto is_ready = [](const Watcher& watcher) {
    return watcher.behind && watcher.call->backlog() < kMostBacklog / 8;
  };
  std::vector<std::pair<Audience*, rpc::Bytes>> snapshots;
  for (auto& [post, audience] : audiences_) {
    if (std::ranges::none_of(audience.watchers, is_ready)) continue;
    snapshots.emplace_back(&audience,
                           Encode(SnapshotOf(exercise_, presenter_, *audience.viewpoint, state)));
  }
  return [this, is_ready, snapshots = std::move(snapshots)] {
    for (const auto& [audience, snapshot] : snapshots) {
      for (Watcher& watcher : audience->watchers) {
        if (!is_ready(watcher)) continue;
        watcher.behind = false;
        watcher.call->Write(snapshot);
        ++shared_.counters.resynchronised;
      }
    }
  };
}

void Broadcaster::Beat(db::Seq seq, ExerciseTime time) {
  rpc::Bytes heartbeat;
  for (auto& [post, audience] : audiences_) {
    if (audience.watchers.empty()) {
      if (audience.ticks_left > 0 && --audience.ticks_left == 0) audience.kept.clear();
      continue;
    }
    audience.ticks_left = kTicksToResume;
    if (audience.quiet) {
      if (!heartbeat) {
        v1::Update update = Stamped(seq, time);
        update.mutable_heartbeat();
        heartbeat = Encode(update);
      }
      Send(audience, heartbeat);
    } else {
      audience.quiet = true;
    }
  }
}

void Broadcaster::Announce(db::Seq seq, ExerciseTime time, const v1::Notice& notice) {
  v1::View change;
  *change.add_notices() = notice;
  Announce(seq, time, [&](std::optional<PostRef>) { return change; });
}

void Broadcaster::Announce(db::Seq seq, ExerciseTime time,
                           const std::function<v1::View(std::optional<PostRef>)>& change_for) {
  for (auto& [post, audience] : audiences_) {
    v1::Update update = Stamped(seq, time);
    *update.mutable_change() = change_for(post);
    Send(audience, Encode(update));
  }
}

void Broadcaster::RollBack(db::Seq seq) {
  for (auto& [post, audience] : audiences_) {
    audience.trains = audience.next_trains = audience.seats = "";
    audience.kept_after = std::min(audience.kept_after, seq);
  }
}

void Broadcaster::Dismiss(const std::function<bool(const access::Caller&, const rpc::Call&)>& which,
                          const rpc::Status& status) {
  for (auto& [post, audience] : audiences_) {
    shared_.counters.watchers -= std::erase_if(audience.watchers, [&](const Watcher& watcher) {
      if (!which(watcher.caller, *watcher.call)) return false;
      watcher.call->Finish(status);
      return true;
    });
  }
}

bool Broadcaster::needs_ticks() const {
  return std::ranges::any_of(audiences_, [](const auto& one) { return one.second.ticks_left > 0; });
}

void Broadcaster::Send(Audience& audience, const rpc::Bytes& update) {
  audience.quiet = false;
  for (Watcher& watcher : audience.watchers) {
    watcher.behind = watcher.behind || watcher.call->backlog() > kMostBacklog;
    if (!watcher.behind) watcher.call->Write(update);
  }
}

void Broadcaster::Keep(Audience& audience, db::Seq seq, rpc::Bytes update) {
  if (audience.kept.size() >= kUpdatesKept) {
    audience.kept_after = audience.kept.front().first;
    audience.kept.pop_front();
  }
  audience.kept.emplace_back(seq, std::move(update));
}

}  // namespace seinhuis::hosting
