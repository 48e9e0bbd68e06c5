#pragma once

#include <deque>
#include <memory>
#include <mutex>
#include <string_view>

#include "db/journal/reader.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/service/hosting/shared_services.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// The scenarios that were used lately, so that exercises from the same files share one, and moving
// a replay's slider does not load its stations again. Thread-safe.
class ScenarioCache {
 public:
  explicit ScenarioCache(const catalogue::Catalogue& catalogue) : catalogue_(catalogue) {}

  [[nodiscard]] PresenterPtr For(const std::shared_ptr<const Scenario>& scenario);
  // From the copies that the journal keeps.
  [[nodiscard]] rpc::Result<PresenterPtr> Of(const db::Reader& reader, std::string_view exercise);

  // So that no file of a deleted exercise stays in memory.
  void Clear();

 private:
  struct Cached {
    Files files;
    PresenterPtr presenter;
  };

  // Null if it is not there.
  template <typename Matches>
  PresenterPtr Find(Matches matches);
  PresenterPtr Add(Files files, const std::shared_ptr<const Scenario>& scenario);

  const catalogue::Catalogue& catalogue_;
  std::mutex mutex_;
  std::deque<Cached> cached_;  // The latest used first.
};

}  // namespace seinhuis::hosting
