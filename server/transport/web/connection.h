#pragma once

#include <set>
#include <string>

#include "server/transport/web/site.h"
#include "server/transport/web/socket.h"
#include "server/transport/web/web_server.h"

namespace seinhuis::web {

// One client, from its first byte until it closes. It keeps itself alive while it has work.
class Connection {
 public:
  virtual ~Connection() = default;

  virtual void Close() = 0;
};

// What a server's connections share. Only its one thread touches it.
struct Commons {
  const WebOptions options;
  const Site site;
  rpc::Gateway& gateway;
  asio::ssl::context* tls = nullptr;
  std::multiset<std::string> peers;
  std::set<Connection*> connections;
  std::size_t bytes_arriving = 0;
};

// Answers the client's requests, and serves its WebSocket if it opens one.
void Serve(Socket socket, std::string peer, Commons& commons);

}  // namespace seinhuis::web
