#include "server/service/hosting/hint_log.h"

#include "server/core/exercise/names.h"
#include "server/service/hosting/attendance.h"
#include "server/service/hosting/fixed_records.h"

namespace seinhuis::hosting {

void HintLog::Note(PostRef post, const std::string& name) {
  const ExerciseTime now = recorder_.state().exercise().now();
  const auto seat = recorder_.state().seats.find(post);
  const std::uint64_t client = seat == recorder_.state().seats.end() ? 0 : seat->second.client;
  if (const auto latest = latest_.find(post); latest != latest_.end()) {
    Noted& noted = latest->second;
    if (client != 0 && client == noted.client && IsFirstName(noted.name, name)) noted.name = name;
    if (noted.name == name && now - noted.time < kPeriod) return;
  }

  latest_[post] = {name, client, now};
  recorder_.Note(
      ServerRecord{.who = name, .post = NameOf(recorder_.scenario(), post), .action = kUsedHints});
  recorder_.WhenDurable([this, post](const Recorder::Outcome& outcome) {
    if (!outcome) latest_.erase(post);
  });
}

}  // namespace seinhuis::hosting
