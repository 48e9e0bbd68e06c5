#include "server/service/hosting/hint_log.h"

#include "server/core/exercise/names.h"
#include "server/service/hosting/fixed_records.h"

namespace seinhuis::hosting {

void HintLog::Note(PostRef post, const std::string& name) {
  const ExerciseTime now = recorder_.state().exercise().now();
  const auto latest = latest_.find(post);
  if (latest != latest_.end() && latest->second.name == name && now - latest->second.time < kPeriod)
    return;

  latest_[post] = {name, now};
  recorder_.Note(
      ServerRecord{.who = name, .post = NameOf(recorder_.scenario(), post), .action = kUsedHints});
  recorder_.WhenDurable([this, post](const Recorder::Outcome& outcome) {
    if (!outcome) latest_.erase(post);
  });
}

}  // namespace seinhuis::hosting
