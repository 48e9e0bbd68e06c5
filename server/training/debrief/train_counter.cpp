#include "server/training/debrief/train_counter.h"

#include <algorithm>

#include "proto/common/text/words.h"

namespace seinhuis::debrief {

void TrainCounter::Observe(const Entry& entry) {
  using Type = Entry::Transfer::Type;
  const auto* transfer = std::get_if<Entry::Transfer>(&entry.what);
  if (transfer == nullptr) return;
  if (transfer->type == Type::kEntered || transfer->type == Type::kOffLink) {
    came_by_[transfer->train] = transfer->line;
    return;
  }
  const auto came_by = came_by_.extract(transfer->train);
  if (transfer->line.empty()) return;  // It was put away or removed.

  const Station& station = scenario_.station(entry.station);
  for (const PostId id : station.posts.ids()) {
    const Post& post = station.posts[id];
    const auto ran_on_its_line = [&](const Line& line) {
      return SameWord(line.post, post.name) &&
             (line.id == transfer->line || (came_by && line.id == came_by.mapped()));
    };
    if (post.role != Post::Role::kNeighbour ||
        std::ranges::any_of(station.layout.lines, ran_on_its_line)) {
      roster_.NoteTrain({entry.station, id}, transfer->train);
    }
  }
}

}  // namespace seinhuis::debrief
