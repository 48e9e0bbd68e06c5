#pragma once

#include <atomic>
#include <functional>
#include <mutex>
#include <string>

#include "server/loading/catalogue/catalogue.h"
#include "server/service/classes/classes.h"
#include "server/service/hosting/registry.h"
#include "server/service/hosting/summary_cache.h"
#include "server/service/methods/housekeeper.h"
#include "server/service/methods/read_pool.h"
#include "server/service/methods/service.h"

namespace seinhuis::methods {

// What the methods work with. Thread-safe.
class ServerContext {
 public:
  ServerContext(hosting::SharedServices& shared, const catalogue::Catalogue& offered,
                std::string database_path);

  [[nodiscard]] const db::Reader& reader() const { return shared.journal.reader(); }

  // For any exercise, ended or not. It may read the disk.
  [[nodiscard]] rpc::Result<hosting::PresenterPtr> PresenterOf(const std::string& exercise);

  [[nodiscard]] JoinAddresses join_addresses() const;
  void set_join_addresses(JoinAddresses join_addresses);

  hosting::SharedServices& shared;
  const catalogue::Catalogue& catalogue;
  const std::string database;
  hosting::ScenarioCache scenarios{catalogue};
  hosting::SummaryCache summaries{shared.journal.reader(), scenarios};
  hosting::Registry registry{shared, scenarios,
                             [this](const std::string& id) { classes.ExerciseEnded(id); }};
  classes::Classes classes{shared, registry, scenarios, catalogue,
                           [this] { return join_addresses(); }};
  Housekeeper housekeeper{shared, registry, scenarios, summaries, classes, database};
  std::atomic<bool> stopping = false;
  ReadPool quick_reads;  // Of a page, or from a snapshot on.
  ReadPool slow_reads;   // Of a whole journal.

 private:
  mutable std::mutex mutex_;
  JoinAddresses join_addresses_;
};

// One call. What is handed to it to run answers the call, unless it returns an error. The methods
// return success, so that a method of the protocol can end with one.
struct CallContext {
  using Work = std::function<rpc::Result<>()>;

  // On the exercise's strand; a stream is told when its client goes.
  rpc::Result<> Submit(const std::string& exercise, hosting::Host::Job job) const;
  rpc::Result<> SubmitUncounted(const std::string& exercise, hosting::Host::Job job) const;
  rpc::Result<> SubmitStream(const std::string& exercise, hosting::Host::Job job) const;
  rpc::Result<> SubmitAndRetry(const std::string& exercise, hosting::Host::Job job,
                               hosting::Host::Opened done) const;
  // A transport must not wait for the disk, so whatever reads it goes by one of these.
  rpc::Result<> InBackground(Work work) const;
  rpc::Result<> OnSlowPool(Work work) const;

  // False once the client has gone or the server is stopping. Long work asks it as it goes.
  [[nodiscard]] bool IsWanted() const { return !server.stopping && !call->is_abandoned(); }

  ServerContext& server;
  access::Caller caller;
  rpc::CallPtr call;
};

inline const rpc::Status kStopping{rpc::Code::kUnavailable, "the server is shutting down"};

// Returns success, so that a method can end with it.
rpc::Result<> Reply(const rpc::CallPtr& call, const google::protobuf::Message& response);
// Replies once all that the exercise has done so far is on disk.
rpc::Result<> ReplyWhenDurable(hosting::JobContext& hosted, const rpc::CallPtr& call,
                               const google::protobuf::Message& response);

}  // namespace seinhuis::methods
