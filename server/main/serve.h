#pragma once

#include <string>
#include <vector>

#include "server/main/network.h"
#include "server/service/hosting/limits.h"
#include "server/transport/runtime/log.h"

namespace seinhuis {

struct ServeOptions {
  std::string database;
  std::vector<std::string> stations;
  NetworkOptions network;
  hosting::Limits limits;
  runtime::LogLevel log_level = runtime::LogLevel::kInfo;
  bool demo = false;
};

// Serves until SIGTERM or SIGINT. Returns the exit status.
[[nodiscard]] int Serve(const ServeOptions& options);

}  // namespace seinhuis
