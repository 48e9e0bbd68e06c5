#pragma once

#include <deque>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "server/service/access/caller.h"
#include "server/service/hosting/recoverable_state.h"
#include "server/service/hosting/shared_services.h"
#include "server/service/views/presenter.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// What has happened since watchers were last told.
struct News {
  std::vector<std::pair<ElementRef, StateIndex>> changes;
  std::vector<v1::PostMessage> messages;
  std::vector<v1::Incident> incidents;
  std::vector<v1::Notice> notices;  // For those who see everything.
  std::optional<PostRef> actor;     // The post whose action began it.
  bool clock = false;
  // Whether these lists may have changed. They take too long to compare after every lever.
  bool trains = false;
  bool seats = false;

  // Whether there is more to it than the clock and the lists.
  [[nodiscard]] bool has_events() const {
    return !changes.empty() || !messages.empty() || !incidents.empty() || !notices.empty();
  }
  [[nodiscard]] bool empty() const { return !has_events() && !clock && !trains && !seats; }
};

[[nodiscard]] v1::Notice MakeNotice(std::string kind, std::string post, const Text& text);

// The watchers of one exercise. Those who see the same share each update, which is encoded once.
//
// The exercise runs ahead of the disk, so updates are made in one step, from how it stands then,
// and delivered in a second, once that is durable. Deliveries must be run in the order of their
// making.
class Broadcaster {
 public:
  using Delivery = std::function<void()>;

  // A watcher this far behind is sent nothing until it has caught up, and then a snapshot.
  static constexpr std::size_t kMostBacklog = std::size_t{512} << 10;
  static constexpr std::size_t kUpdatesKept = 32;  // For those who resume.

  Broadcaster(std::string exercise, const views::Presenter& presenter, SharedServices& shared);

  [[nodiscard]] rpc::Result<> HasRoomFor(const access::Caller& caller) const;
  // The stream begins with the changes after `after`, if they are at hand, or else a snapshot.
  [[nodiscard]] Delivery Admit(const RecoverableState& state, std::optional<PostRef> post,
                               db::Seq after, access::Caller caller, rpc::CallPtr call);
  // Empty if there is nothing to show.
  [[nodiscard]] Delivery Tell(const RecoverableState& state, const News& news);
  [[nodiscard]] Delivery Resynchronise(const RecoverableState& state);

  // These show nothing new of the exercise, so they need not wait. `Beat` is called once a tick.
  void Beat(db::Seq seq, ExerciseTime time);
  void Announce(db::Seq seq, ExerciseTime time, const v1::Notice& notice);
  // `change_for` is given each post that is watched, or nothing for those who see all.
  void Announce(db::Seq seq, ExerciseTime time,
                const std::function<v1::View(std::optional<PostRef>)>& change_for);

  // The deliveries that were made after record `seq` will never be run.
  void RollBack(db::Seq seq);

  // Finishes the streams for which `which` holds.
  void Dismiss(const std::function<bool(const access::Caller&, const rpc::Call&)>& which,
               const rpc::Status& status);

  [[nodiscard]] bool needs_ticks() const;

 private:
  struct Watcher {
    access::Caller caller;
    rpc::CallPtr call;
    bool behind = false;
  };

  struct Audience {
    const views::Viewpoint* viewpoint = nullptr;
    std::vector<Watcher> watchers;
    int ticks_left = 0;  // Updates are made for a while after the last watcher has gone.
    bool quiet = true;   // Nothing was sent since the last tick.

    std::deque<std::pair<db::Seq, rpc::Bytes>> kept;  // Every change after `kept_after`.
    db::Seq kept_after = 0;
    std::string trains, next_trains, seats;  // As last made, encoded.
  };

  [[nodiscard]] v1::View ChangeFor(Audience& audience, const RecoverableState& state,
                                   const News& news);
  static void Send(Audience& audience, const rpc::Bytes& update);
  static void Keep(Audience& audience, db::Seq seq, rpc::Bytes update);

  const std::string exercise_;
  const views::Presenter& presenter_;
  SharedServices& shared_;
  std::map<std::optional<PostRef>, Audience> audiences_;  // None is ever removed.
};

}  // namespace seinhuis::hosting
