#pragma once

#include <memory>
#include <string>
#include <tl/expected.hpp>
#include <vector>

#include "server/service/access/join_addresses.h"
#include "server/service/hosting/limits.h"
#include "server/transport/rpc/call.h"
#include "server/transport/rpc/gateway.h"

namespace seinhuis::methods {

struct Options {
  std::string database;
  std::string token;
  std::string bundled;           // The folder of the bundled stations.
  std::vector<std::string> own;  // Further ones.
  hosting::Limits limits;
};

using access::JoinAddresses;

// All of the server but its transports. To shut down: `Stop`, destroy the transports, destroy this.
class Service : public rpc::Handler, public rpc::Gateway {
 public:
  // Opens the database, and resumes its exercises.
  [[nodiscard]] static tl::expected<std::unique_ptr<Service>, std::string> Start(
      const Options& options);

  // What the database had lost when it was opened; empty if nothing.
  [[nodiscard]] virtual const std::string& loss() const = 0;

  virtual void Advertise(JoinAddresses join_addresses) = 0;

  // Pauses every exercise and ends its streams; from now on, calls fail with UNAVAILABLE.
  virtual void Stop() = 0;
};

}  // namespace seinhuis::methods
