#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "proto/language/command.h"
#include "server/service/hosting/host.h"

// The jobs that act on an exercise. Each answers its call, unless it returns an error.
namespace seinhuis::hosting {

// A v1::ActRequest, read.
struct Command {
  access::Caller caller;
  std::string post;
  ConnectionId connection = 0;
  std::string id;
  std::int64_t sent_ms = 0;
  bool dutch = false;  // The language of an error.
  language::Statement statement;
};

[[nodiscard]] rpc::Result<> RunCommand(JobContext& hosted, const Command& command,
                                       const rpc::CallPtr& call);

// Carries out an intervention or a steering statement, and answers nobody. The record is not yet
// durable, and may hold a refusal.
[[nodiscard]] rpc::Result<v1::Record> Instruct(JobContext& hosted,
                                               const language::Statement& statement, bool dutch);

[[nodiscard]] rpc::Result<> StepDrill(JobContext& hosted, const language::Statement& statement,
                                      const rpc::CallPtr& call);

// The post that a request names, or else the caller's own; nothing for all. A seat that names
// another is denied, and that is audited as `attempt`.
[[nodiscard]] rpc::Result<std::optional<PostRef>> PostAskedFor(JobContext& hosted,
                                                               const access::Caller& caller,
                                                               const std::string& named,
                                                               std::string_view attempt);
// The same for the methods that are about one post, and not about all.
[[nodiscard]] rpc::Result<PostRef> OnePost(JobContext& hosted, const access::Caller& caller,
                                           const std::string& named, std::string_view attempt);

}  // namespace seinhuis::hosting
