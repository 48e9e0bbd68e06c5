#include "client/terminal/link/feed.h"

#include <fmt/core.h>

#include <algorithm>
#include <random>

namespace seinhuis::terminal {
namespace {

constexpr std::chrono::milliseconds kBetweenTries{200};
// An action waits this long for a lost link, to learn whether it was carried out.
constexpr std::chrono::seconds kLongestOutage{60};

std::string RandomId() {
  std::random_device random;
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", random(), random(), random(), random());
}

}  // namespace

std::int64_t Feed::State::ClockNow() const {
  if (!link_up || scene.clock().paused() || scene.clock().simulated()) return scene.time_ms();
  const auto since = std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - heard);
  const std::int64_t time_ms =
      scene.time_ms() + since.count() * scene.clock().speed_percent() / 100;
  return scene.clock().has_pace_until_ms() ? std::min(time_ms, scene.clock().pace_until_ms())
                                           : time_ms;
}

Feed::Feed(Server& server, Options options)
    : server_(server), options_(std::move(options)), client_id_(RandomId()) {}

Feed::~Feed() { Leave(); }

Result<std::unique_ptr<Feed>> Feed::Begin(Server& server, Options options) {
  std::unique_ptr<Feed> feed(new Feed(server, std::move(options)));
  std::unique_ptr<UpdateStream> stream = feed->OpenStream(/*again=*/false);
  for (bool complete = false; !complete;) {
    const Result<v1::Update> update = stream->Next({});
    if (!update) return tl::unexpected(update.error());
    feed->Take(*update);
    complete = update->has_snapshot();
  }
  feed->follower_ = std::jthread(std::bind_front(&Feed::Follow, feed.get()), std::move(stream));
  return feed;
}

void Feed::Leave() {
  v1::LeaveRequest request;
  Change([&] {
    if (state_.link_up && !state_.over) request.set_connection(connection_);
    if (!state_.over) state_.over = Failure{Failure::Kind::kFinished, "you have left"};
  });
  // Should this fail, the server frees the seat when the link stays down.
  if (request.connection() != 0) std::ignore = server_.Call(request);
  follower_.request_stop();
}

std::optional<Failure> Feed::over() {
  const std::lock_guard lock(mutex_);
  return state_.over;
}

void Feed::Look(const std::function<void(State&)>& look) {
  const std::lock_guard lock(mutex_);
  look(state_);
}

bool Feed::Await(const std::function<bool(const State&)>& holds) {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return state_.over || holds(state_); });
  return holds(state_);
}

v1::ActRequest Feed::Prepare(std::string statement, std::string post) {
  const std::lock_guard lock(mutex_);
  const auto since =
      std::chrono::duration_cast<std::chrono::milliseconds>(Clock::now() - state_.heard);
  v1::ActRequest request;
  request.set_exercise(options_.exercise);
  request.set_post(std::move(post));
  request.set_command_id(fmt::format("{}-{}", client_id_, ++commands_));
  request.set_sent_ms(server_time_ms_ + since.count());
  request.set_text(std::move(statement));
  return request;
}

Result<v1::ActResponse> Feed::Act(v1::ActRequest request) {
  const std::string unknown = "it is not known whether this was done; the audit will tell";
  const Clock::time_point give_up = Clock::now() + kLongestOutage;
  for (bool sent = false;; sent = true) {
    std::unique_lock lock(mutex_);
    if (sent) changed_.wait_for(lock, kBetweenTries);
    changed_.wait_until(lock, state_.heard + kLongestOutage,
                        [this] { return state_.link_up || state_.over; });
    if (state_.over) {
      return Fail(state_.over->kind, state_.over->message + (sent ? "; " + unknown : ""));
    }
    if (!state_.link_up || Clock::now() > give_up) {
      return Fail(Failure::Kind::kUnreachable,
                  "the server does not answer; " + (sent ? unknown : "this was not sent"));
    }
    request.set_connection(connection_);
    lock.unlock();

    Result<v1::ActResponse> response = server_.Call(request);
    if (response || response.error().kind != Failure::Kind::kUnreachable) return response;
  }
}

std::unique_ptr<UpdateStream> Feed::OpenStream(bool again) {
  std::uint64_t after_seq = 0;
  Look([&](const State& state) { after_seq = state.scene.seq(); });
  if (!options_.take_seat) {
    v1::WatchRequest watch;
    watch.set_exercise(options_.exercise);
    watch.set_post(options_.post);
    watch.set_after_seq(after_seq);
    return server_.Open(watch);
  }
  v1::JoinRequest join;
  join.set_exercise(options_.exercise);
  join.set_post(options_.post);
  join.set_name(options_.name);
  join.set_language(options_.language);
  join.set_client_id(client_id_);
  join.set_rejoin(again);
  join.set_after_seq(after_seq);
  return server_.Open(join);
}

void Feed::Follow(const std::stop_token& stop, std::unique_ptr<UpdateStream> stream) {
  while (stream) {
    const Result<v1::Update> update = stream->Next(stop);
    if (update) {
      Take(*update);
      continue;
    }
    Change([&] {
      if (!IsPassing(update.error()) && !state_.over) state_.over = update.error();
      if (state_.link_up && !state_.over) state_.scene.Tell(LinkNews{.up = false});
      state_.link_up = false;
    });
    stream.reset();
    stream = ReopenStream(stop);
  }
}

std::unique_ptr<UpdateStream> Feed::ReopenStream(const std::stop_token& stop) {
  do {
    std::unique_lock lock(mutex_);
    if (changed_.wait_for(lock, kBetweenTries, [this] { return state_.over.has_value(); })) {
      return nullptr;
    }
  } while (!server_.Reconnect(stop));
  return OpenStream(/*again=*/true);
}

void Feed::Take(const v1::Update& update) {
  Change([&] {
    if (update.has_joined()) {
      connection_ = update.joined().connection();
      state_.name = update.joined().name();
    }
    if (!state_.link_up && server_time_ms_ != 0) state_.scene.Tell(LinkNews{.up = true});
    state_.link_up = true;
    server_time_ms_ = update.server_time_ms();
    state_.heard = Clock::now();
    state_.scene.Apply(update);
  });
}

void Feed::Change(const std::function<void()>& change) {
  {
    const std::lock_guard lock(mutex_);
    change();
  }
  changed_.notify_all();
  options_.changed();
}

}  // namespace seinhuis::terminal
