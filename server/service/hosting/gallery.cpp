#include "server/service/hosting/gallery.h"

#include <algorithm>

#include "server/service/hosting/picture.h"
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

Gallery::Gallery(std::string exercise, const views::Presenter& presenter, Premises& premises)
    : exercise_(std::move(exercise)), presenter_(presenter), premises_(premises) {}

rpc::Result<> Gallery::HasRoomFor(const access::Caller& caller) const {
  if (premises_.counters.watchers >= premises_.limits.watchers) {
    return rpc::Fail(rpc::Code::kResourceExhausted, "the server has too many watchers");
  }
  std::size_t same = 0;
  for (const auto& [post, audience] : audiences_) {
    same += std::ranges::count(audience.watchers, caller, &Watcher::caller);
  }
  if (!caller.is_instructor() && same >= premises_.limits.watchers_per_code) {
    return rpc::Fail(rpc::Code::kResourceExhausted, "too many are watching with this code");
  }
  return {};
}

Gallery::Showing Gallery::Admit(const Standing& standing, std::optional<PostRef> post,
                                db::Seq after, access::Caller caller, rpc::CallPtr call) {
  Audience& audience = audiences_[post];
  if (audience.ticks_left == 0) {
    audience = {.sight = &presenter_.SightOf(post), .kept_after = standing.seq};
  }
  audience.ticks_left = kTicksToResume;
  // The newcomer's lists are fresher than the others', so the next change brings all in line.
  audience.trains = audience.next_trains = audience.seats = "";

  const bool resumes = after != 0 && after >= audience.kept_after && after <= standing.seq;
  v1::Update opening = Stamped(standing);
  if (resumes) {
    AddLists(*audience.sight, standing, *opening.mutable_change());
  } else {
    opening = SnapshotOf(exercise_, presenter_, *audience.sight, standing);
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
    ++premises_.counters.watchers;
  };
}

Gallery::Showing Gallery::Tell(const Standing& standing, const News& news) {
  std::vector<std::pair<Audience*, rpc::Bytes>> updates;
  for (auto& [post, audience] : audiences_) {
    if (audience.ticks_left == 0) continue;
    v1::View change = ChangeFor(audience, standing, news);
    if (change.ByteSizeLong() == 0) continue;
    v1::Update update = Stamped(standing);
    *update.mutable_change() = std::move(change);
    updates.emplace_back(&audience, Encode(update));
  }
  if (updates.empty()) return {};
  // The post that acted comes last, so that its update and its answer reach it together.
  std::ranges::partition(updates, [&](const auto& update) {
    return !news.actor || update.first->sight->post != news.actor;
  });

  // Whoever resumes gets the lists afresh, so a change of those alone need not be kept.
  const bool keep = news.has_events();
  return [updates = std::move(updates), keep, seq = standing.seq] {
    for (const auto& [audience, update] : updates) {
      Send(*audience, update);
      if (keep) Keep(*audience, seq, update);
    }
  };
}

v1::View Gallery::ChangeFor(Audience& audience, const Standing& standing, const News& news) {
  const views::Sight& sight = *audience.sight;
  const std::string& post = sight.description.post();
  v1::View view;
  for (const auto& [element, state] : news.changes) {
    if (sight.Sees(element)) views::AddState(presenter_, element, state, view);
  }
  for (const v1::PostMessage& message : news.messages) {
    if (!sight.post || message.from() == post || message.to() == post)
      *view.add_messages() = message;
  }
  for (const v1::Incident& incident : news.incidents) {
    if (Concerns(sight, incident)) *view.add_incidents() = incident;
  }
  if (!sight.post) view.mutable_notices()->Add(news.notices.begin(), news.notices.end());
  if (news.clock) *view.mutable_clock() = ClockOf(standing);
  if (news.trains) {
    auto trains = views::TrainsIn(sight, standing.exercise());
    if (Differs(trains, audience.trains)) SetTrains(std::move(trains), standing, view);
    auto next = views::NextTrainsIn(sight, standing.exercise());
    if (Differs(next, audience.next_trains)) *view.mutable_next_trains() = std::move(next);
  }
  if (news.seats) {
    auto seats = SeatsIn(sight, standing);
    if (Differs(seats, audience.seats)) *view.mutable_seats() = std::move(seats);
  }
  return view;
}

Gallery::Showing Gallery::Resynchronise(const Standing& standing) {
  const auto is_ready = [](const Watcher& watcher) {
    return watcher.behind && watcher.call->backlog() < kMostBacklog / 8;
  };
  std::vector<std::pair<Audience*, rpc::Bytes>> snapshots;
  for (auto& [post, audience] : audiences_) {
    if (std::ranges::none_of(audience.watchers, is_ready)) continue;
    snapshots.emplace_back(&audience,
                           Encode(SnapshotOf(exercise_, presenter_, *audience.sight, standing)));
  }
  return [this, is_ready, snapshots = std::move(snapshots)] {
    for (const auto& [audience, snapshot] : snapshots) {
      for (Watcher& watcher : audience->watchers) {
        if (!is_ready(watcher)) continue;
        watcher.behind = false;
        watcher.call->Write(snapshot);
        ++premises_.counters.resynchronised;
      }
    }
  };
}

void Gallery::Beat(db::Seq seq, ExerciseTime time) {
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

void Gallery::Announce(db::Seq seq, ExerciseTime time, const v1::Notice& notice) {
  v1::Update update = Stamped(seq, time);
  *update.mutable_change()->add_notices() = notice;
  const rpc::Bytes encoded = Encode(update);
  for (auto& [post, audience] : audiences_) Send(audience, encoded);
}

void Gallery::RollBack(db::Seq seq) {
  for (auto& [post, audience] : audiences_) {
    audience.trains = audience.next_trains = audience.seats = "";
    audience.kept_after = std::min(audience.kept_after, seq);
  }
}

void Gallery::Dismiss(const std::function<bool(const access::Caller&, const rpc::Call&)>& which,
                      const rpc::Status& status) {
  for (auto& [post, audience] : audiences_) {
    premises_.counters.watchers -= std::erase_if(audience.watchers, [&](const Watcher& watcher) {
      if (!which(watcher.caller, *watcher.call)) return false;
      watcher.call->Finish(status);
      return true;
    });
  }
}

bool Gallery::needs_ticks() const {
  return std::ranges::any_of(audiences_, [](const auto& one) { return one.second.ticks_left > 0; });
}

void Gallery::Send(Audience& audience, const rpc::Bytes& update) {
  audience.quiet = false;
  for (Watcher& watcher : audience.watchers) {
    watcher.behind = watcher.behind || watcher.call->backlog() > kMostBacklog;
    if (!watcher.behind) watcher.call->Write(update);
  }
}

void Gallery::Keep(Audience& audience, db::Seq seq, rpc::Bytes update) {
  if (audience.kept.size() >= kUpdatesKept) {
    audience.kept_after = audience.kept.front().first;
    audience.kept.pop_front();
  }
  audience.kept.emplace_back(seq, std::move(update));
}

}  // namespace seinhuis::hosting
