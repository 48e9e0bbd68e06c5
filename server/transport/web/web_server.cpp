#include "server/transport/web/web_server.h"

#include <fmt/format.h>

#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/ssl/context.hpp>
#include <boost/asio/steady_timer.hpp>
#include <thread>

#include "server/transport/web/connection.h"

namespace seinhuis::web {
namespace {

using asio::ip::tcp;

// Accepting fails at once, again and again, while the process is out of descriptors.
constexpr std::chrono::milliseconds kPauseAfterFailedAccept{100};

// An IPv4 client of an IPv6 socket is the same peer as on an IPv4 one.
std::string PeerOf(const tcp::socket& socket) {
  ErrorCode gone;
  const asio::ip::address address = socket.remote_endpoint(gone).address();
  if (!address.is_v6() || !address.to_v6().is_v4_mapped()) return address.to_string();
  return make_address_v4(asio::ip::v4_mapped, address.to_v6()).to_string();
}

std::string_view WithoutBrackets(std::string_view host) {
  return host.starts_with('[') && host.ends_with(']') ? host.substr(1, host.size() - 2) : host;
}

class Listener final : public WebServer {
 public:
  Listener(const WebOptions& options, rpc::Gateway& gateway)
      : commons_{options, Site(ReadPanelFiles(options.panel_folder), gateway), gateway} {}

  // The thread, which is joined next, ends once every connection has.
  ~Listener() override {
    asio::post(io_, [this] {
      ErrorCode ignored;
      acceptor_.close(ignored);
      pause_.cancel();
      for (Connection* connection : commons_.connections) connection->Close();
    });
  }

  [[nodiscard]] ErrorCode UseTls(const tls::Certificate& certificate) {
    commons_.tls = &tls_.emplace(asio::ssl::context::tls_server);
    SSL_CTX_set_min_proto_version(tls_->native_handle(), TLS1_2_VERSION);
    ErrorCode error;
    tls_->use_certificate_chain(asio::buffer(certificate.chain), error);
    if (!error)
      tls_->use_private_key(asio::buffer(certificate.key), asio::ssl::context::pem, error);
    return error;
  }

  [[nodiscard]] ErrorCode Listen(std::string_view host, std::uint16_t port) {
    ErrorCode error;
    const auto found = tcp::resolver(io_).resolve(WithoutBrackets(host), std::to_string(port),
                                                  tcp::resolver::passive, error);
    if (error) return error;
    // Of a name with both, such as localhost, the IPv4 address is the one that every client tries.
    tcp::endpoint endpoint = *found.begin();
    for (const auto& other : found) {
      if (endpoint.address().is_v6() && other.endpoint().address().is_v4()) endpoint = other;
    }
    acceptor_.open(endpoint.protocol(), error);
    if (!error) acceptor_.set_option(tcp::acceptor::reuse_address(true), error);
    if (!error) acceptor_.bind(endpoint, error);
    if (!error) acceptor_.listen(tcp::acceptor::max_listen_connections, error);
    if (!error) port_ = acceptor_.local_endpoint(error).port();
    return error;
  }

  void Run() {
    Accept();
    thread_ = std::jthread([this] { io_.run(); });
  }

  [[nodiscard]] std::uint16_t port() const override { return port_; }

 private:
  void Accept() {
    acceptor_.async_accept([this](ErrorCode error, tcp::socket socket) {
      if (!acceptor_.is_open()) return;
      if (error) {
        pause_.expires_after(kPauseAfterFailedAccept);
        pause_.async_wait([this](ErrorCode) { Accept(); });
        return;
      }
      std::string peer = PeerOf(socket);
      Serve(Socket(std::move(socket)), std::move(peer), commons_);
      Accept();
    });
  }

  std::optional<asio::ssl::context> tls_;
  Commons commons_;
  asio::io_context io_{1};
  tcp::acceptor acceptor_{io_};
  asio::steady_timer pause_{io_};
  std::uint16_t port_ = 0;
  std::jthread thread_;
};

}  // namespace

tl::expected<std::unique_ptr<WebServer>, std::string> WebServer::Start(const WebOptions& options,
                                                                       rpc::Gateway& gateway) {
  auto listener = std::make_unique<Listener>(options, gateway);
  if (options.certificate) {
    if (const ErrorCode error = listener->UseTls(*options.certificate)) {
      return tl::unexpected("cannot use the certificate: " + error.message());
    }
  }
  if (const ErrorCode error = listener->Listen(options.host, options.port)) {
    return tl::unexpected(fmt::format("cannot serve the panel on {}:{}: {}", options.host,
                                      options.port, error.message()));
  }
  listener->Run();
  return listener;
}

}  // namespace seinhuis::web
