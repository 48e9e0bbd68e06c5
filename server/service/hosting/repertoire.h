#pragma once

#include <deque>
#include <memory>
#include <mutex>
#include <string_view>

#include "db/journal/reader.h"
#include "server/loading/catalogue/catalogue.h"
#include "server/service/hosting/premises.h"
#include "server/transport/rpc/call.h"

namespace seinhuis::hosting {

// The scenarios that were used lately, so that exercises from the same files share one, and moving
// a replay's slider does not load its stations again. Thread-safe.
class Repertoire {
 public:
  explicit Repertoire(const Catalogue& catalogue) : catalogue_(catalogue) {}

  [[nodiscard]] PresenterPtr For(const std::shared_ptr<const Scenario>& scenario);
  // From the copies that the journal keeps.
  [[nodiscard]] rpc::Result<PresenterPtr> Of(const db::Reader& reader, std::string_view exercise);

 private:
  struct Piece {
    Files files;
    PresenterPtr presenter;
  };

  // Null if it is not there.
  template <typename Matches>
  PresenterPtr Find(Matches matches);
  PresenterPtr Add(Files files, const std::shared_ptr<const Scenario>& scenario);

  const Catalogue& catalogue_;
  std::mutex mutex_;
  std::deque<Piece> pieces_;  // The latest used first.
};

}  // namespace seinhuis::hosting
