#include "server/training/debrief/train_counter.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "server/core/exercise/names.h"

namespace seinhuis::debrief {

void TrainCounter::NoteInput(std::string_view post, const std::string& who,
                             std::string_view action) {
  if (post.empty()) return;
  const Named<PostRef> at = ResolvePost(scenario_, post);
  if (!at) return;
  for (const advice::Task& task : tracked_.tracker(at->station).tasks()) {
    if (task.post == at->post && !task.train.empty() &&
        language::Format(task.move.action) == action) {
      return roster_.NoteStepFor({*at, who}, task.train);
    }
  }
}

void TrainCounter::Observe(const Entry& entry) {
  using Type = Entry::Transfer::Type;
  const auto* handled =
      std::get_if<language::HandleTrain>(std::get_if<language::Intervention>(&entry.what));
  // A train that the instructor removes has not been worked to its end.
  if (handled != nullptr && handled->handling == language::HandleTrain::Handling::kRemove) {
    counted_.insert(handled->train);
  }
  const auto* transfer = std::get_if<Entry::Transfer>(&entry.what);
  if (transfer == nullptr) return;
  if (transfer->type == Type::kEntered || transfer->type == Type::kOffLink) {
    came_by_[transfer->train] = transfer->line;
    return;
  }
  Count(entry.station, transfer->train, transfer->line);
  came_by_.erase(transfer->train);
  counted_.erase(transfer->train);
}

void TrainCounter::NoteDepartures() {
  for (const StationId station : scenario_.stations.ids()) {
    for (const advice::Job& job : tracked_.tracker(station).jobs()) {
      const Procedure& way = *job.procedure;
      if (job.passed == tracked_.exercise().now() && way.to.line && !way.shunt &&
          !job.train.empty()) {
        Count(station, job.train, way.to.id);
      }
    }
  }
}

void TrainCounter::Count(StationId id, const std::string& train, std::string_view goes_by) {
  if (!counted_.insert(train).second) return;
  const auto came_by = came_by_.find(train);
  const Station& station = scenario_.station(id);
  for (const PostId post : station.posts.ids()) {
    const auto runs_on_its_line = [&](const Line& line) {
      return SameWord(line.post, station.posts[post].name) &&
             (line.id == goes_by || (came_by != came_by_.end() && line.id == came_by->second));
    };
    if (station.posts[post].role != Post::Role::kNeighbour ||
        std::ranges::any_of(station.layout.lines, runs_on_its_line)) {
      roster_.NoteTrain({id, post}, train);
    }
  }
}

}  // namespace seinhuis::debrief
