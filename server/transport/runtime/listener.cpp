#include "server/transport/runtime/listener.h"

#include <fmt/format.h>

#include <algorithm>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <charconv>
#include <thread>
#include <utility>

#include "server/transport/runtime/log.h"
#include "server/transport/runtime/token_bucket.h"

namespace seinhuis::runtime {
namespace {

using boost::asio::ip::tcp;
using boost::system::error_code;

// IPv4 first, since that is what "localhost" means to most clients.
std::vector<tcp::endpoint> Resolve(const Address& address) {
  boost::asio::io_context context;
  error_code unknown;
  std::vector<tcp::endpoint> endpoints;
  for (const auto& entry : tcp::resolver(context).resolve(
           address.host, std::to_string(address.port), tcp::resolver::numeric_service, unknown)) {
    endpoints.push_back(entry.endpoint());
  }
  std::ranges::stable_partition(endpoints, [](const auto& e) { return e.address().is_v4(); });
  return endpoints;
}

}  // namespace

tl::expected<Address, std::string> Address::Parse(std::string_view text) {
  const auto wrong = tl::unexpected(fmt::format("'{}' is not HOST:PORT", text));
  const std::size_t colon = text.rfind(':');
  if (colon == std::string_view::npos || colon == 0) return wrong;

  std::string_view host = text.substr(0, colon);
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  Address address{.host = std::string(host)};
  const char* end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data() + colon + 1, end, address.port);
  if (parsed.ec != std::errc() || parsed.ptr != end) return wrong;
  return address;
}

std::string Address::Format() const {
  if (host.find(':') != std::string::npos) return fmt::format("[{}]:{}", host, port);
  return fmt::format("{}:{}", host, port);
}

bool Address::IsLoopback() const {
  return std::ranges::all_of(Resolve(*this),
                             [](const auto& endpoint) { return endpoint.address().is_loopback(); });
}

struct Listener::Parts {
  void AcceptNext() {
    acceptor.async_accept([this](error_code error, tcp::socket socket) {
      if (error) {
        // Out of files, most likely. Trying again at once would spin.
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
      } else {
        HandOver(std::move(socket));
      }
      AcceptNext();
    });
  }

  void HandOver(tcp::socket socket) {
    // A new file gets the lowest free number, so at least that many are open.
    if (socket.native_handle() >= most_sockets) {
      if (warnings.Take(TokenBucket::Clock::now())) {
        LogWarning("connection-refused", {{"cause", "too many connections"}});
      }
      return;
    }
    error_code gone;
    socket.set_option(tcp::no_delay(true), gone);
    if (!gone) socket.native_non_blocking(true, gone);
    if (!gone) accepted(acceptor.native_handle(), socket.release());
  }

  boost::asio::io_context context{1};
  tcp::acceptor acceptor{context};
  int most_sockets = 0;
  Accepted accepted;
  TokenBucket warnings{1, 1};
  std::jthread thread;
};

tl::expected<std::unique_ptr<Listener>, std::string> Listener::Bind(const Address& address) {
  const auto failed = [&](const std::string& cause) {
    return tl::unexpected(fmt::format("cannot bind {}: {}", address.Format(), cause));
  };
  const std::vector<tcp::endpoint> endpoints = Resolve(address);
  if (endpoints.empty()) return failed("there is no such host");

  auto parts = std::make_unique<Parts>();
  error_code error;
  parts->acceptor.open(endpoints.front().protocol(), error);
  // This lets a restarted server have its port back at once, but never shares it.
  if (!error) parts->acceptor.set_option(tcp::acceptor::reuse_address(true), error);
  if (!error) parts->acceptor.bind(endpoints.front(), error);
  if (!error) parts->acceptor.listen(tcp::acceptor::max_listen_connections, error);
  if (error) return failed(error.message());
  return std::unique_ptr<Listener>(new Listener(std::move(parts)));
}

Listener::Listener(std::unique_ptr<Parts> parts) : parts_(std::move(parts)) {}

Listener::~Listener() { parts_->context.stop(); }

std::uint16_t Listener::port() const { return parts_->acceptor.local_endpoint().port(); }

void Listener::Start(int most_sockets, Accepted accepted) {
  parts_->most_sockets = most_sockets;
  parts_->accepted = std::move(accepted);
  parts_->AcceptNext();
  parts_->thread = std::jthread([&context = parts_->context] { context.run(); });
}

}  // namespace seinhuis::runtime
