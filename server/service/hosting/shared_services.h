#pragma once

#include <atomic>
#include <cstdint>

#include "db/journal/journal.h"
#include "server/service/access/authenticator.h"
#include "server/service/access/pseudonyms.h"
#include "server/service/hosting/limits.h"
#include "server/service/views/presenter.h"
#include "server/transport/runtime/runtime.h"

namespace seinhuis::hosting {

using PresenterPtr = std::shared_ptr<const views::Presenter>;

struct Counters {
  std::atomic<std::uint64_t> accepted = 0;
  std::atomic<std::uint64_t> refused = 0;
  std::atomic<std::uint64_t> repeated = 0;
  std::atomic<std::uint64_t> slowed = 0;
  std::atomic<std::uint64_t> links_lost = 0;
  std::atomic<std::uint64_t> resynchronised = 0;
  std::atomic<std::size_t> watchers = 0;
  std::atomic<std::size_t> seats = 0;
};

// What all the exercises of one server share.
struct SharedServices {
  runtime::Runtime& runtime;
  db::Journal& journal;
  access::Authenticator& authenticator;
  const Limits limits;
  Counters counters;
  access::Pseudonyms pseudonyms;
};

}  // namespace seinhuis::hosting
