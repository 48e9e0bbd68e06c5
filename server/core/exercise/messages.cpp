#include "server/core/exercise/messages.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/core/exercise/traffic.h"

namespace seinhuis {
namespace {

constexpr std::size_t kMessagesKeptPerStation = 64;

// A train that still waits at the signal onto the line does not count.
bool HasSetOutOn(const Layout& layout, const TrainView& train, std::string_view line) {
  const auto found = std::ranges::find_if(
      layout.lines, [&](const Line& candidate) { return SameWord(candidate.id, line); });
  if (found == layout.lines.end()) return true;
  if (train.direction != found->inward)
    return train.head.track == found->out && train.spoor.empty();
  return train.head.track == found->in &&
         Sign(train.direction) * (train.head.km - found->start) > kStandOff;
}

bool SentAlready(const World& world, const PostMessage& message, const Journey& journey) {
  return std::ranges::any_of(world.apparatus_messages, [&](const PostMessage& earlier) {
    return earlier.meaning == Meaning::kTrainSent && earlier.from == message.from &&
           earlier.to == message.to && earlier.time >= journey.since &&
           earlier.train == journey.number;
  });
}

// A block instrument carries no train numbers, so the register infers which train was sent: the
// foremost one that is heading for the receiver and has not been reported yet.
std::string TrainSent(const World& world, const PostMessage& message) {
  const StationId station = message.to.station;
  const Metres sender = world.scenario->post(*message.from).km;
  const Direction way =
      world.scenario->post(message.to).km > sender ? Direction::kUp : Direction::kDown;

  std::string foremost;
  Metres furthest = 0;
  for (const TrainView& train : world.running_stations[station].railway.Trains()) {
    const Metres beyond = Sign(way) * (train.head.km - sender);
    if (train.direction != way || beyond <= furthest) continue;
    if (!HasSetOutOn(world.station(station).layout, train, message.line)) continue;
    if (SentAlready(world, message, *JourneyOf(world, train.number))) continue;
    foremost = train.number;
    furthest = beyond;
  }
  return foremost;
}

std::string TrainArrived(const World& world, const PostMessage& message) {
  const auto& earlier = world.apparatus_messages;
  const auto sent = std::find_if(earlier.rbegin(), earlier.rend(), [&](const PostMessage& other) {
    return other.meaning == Meaning::kTrainSent && other.from == message.to &&
           other.to == message.from && other.line == message.line;
  });
  return sent != earlier.rend() ? sent->train : "";
}

}  // namespace

void Send(World& world, PostMessage message, Entry& entry) {
  message.time = world.now;
  std::vector<PostMessage>& kept =
      message.medium == PostMessage::Medium::kApparatus ? world.apparatus_messages : world.calls;
  // Old messages are dropped a quarter at a time, so that the vector is seldom shifted.
  if (const std::size_t most = kMessagesKeptPerStation * world.running_stations.size();
      kept.size() >= most) {
    kept.erase(kept.begin(), kept.begin() + static_cast<std::ptrdiff_t>(most / 4));
  }
  kept.push_back(message);
  entry.messages.push_back(std::move(message));
}

void Send(World& world, const Message& message, Entry& entry) {
  PostMessage sent{.medium = PostMessage::Medium::kApparatus,
                   .from = PostRef{entry.station, message.from},
                   .to = {entry.station, message.to},
                   .meaning = message.meaning,
                   .line = message.line};
  if (sent.meaning == Meaning::kTrainSent) sent.train = TrainSent(world, sent);
  if (sent.meaning == Meaning::kTrainArrived) sent.train = TrainArrived(world, sent);
  Send(world, std::move(sent), entry);
}

}  // namespace seinhuis
