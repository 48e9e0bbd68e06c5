#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <tl/expected.hpp>

namespace seinhuis::runtime {

struct Address {
  std::string host;  // A name or an IP address, without brackets.
  std::uint16_t port = 0;

  // "HOST:PORT" or "[IPV6]:PORT".
  [[nodiscard]] static tl::expected<Address, std::string> Parse(std::string_view text);
  [[nodiscard]] std::string Format() const;

  // Whether only this machine can reach it.
  [[nodiscard]] bool IsLoopback() const;
  // Whether it stands for all of this machine's addresses.
  [[nodiscard]] bool IsWildcard() const { return host == "0.0.0.0" || host == "::"; }
};

// A listening TCP socket, with a thread that accepts from it.
class Listener {
 public:
  // Is handed each new socket, non-blocking, and must close it.
  using Accepted = std::function<void(int listening_socket, int socket)>;

  // Fails if another program has the port. Port 0 takes a free one.
  [[nodiscard]] static tl::expected<std::unique_ptr<Listener>, std::string> Bind(
      const Address& address);
  ~Listener();

  [[nodiscard]] std::uint16_t port() const;

  // While the process has `most_sockets` files open, new connections are closed at once.
  void Start(int most_sockets, Accepted accepted);

 private:
  struct Parts;
  explicit Listener(std::unique_ptr<Parts> parts);

  std::unique_ptr<Parts> parts_;
};

}  // namespace seinhuis::runtime
