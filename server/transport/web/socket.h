#pragma once

#include <array>
#include <boost/asio/ip/tcp.hpp>
#include <chrono>
#include <functional>
#include <memory>
#include <utility>

namespace boost::asio::ssl {
class context;
}

namespace seinhuis::web {

namespace asio = boost::asio;
using Clock = std::chrono::steady_clock;
using ErrorCode = boost::system::error_code;

// Lets a handler that can only be moved go into a std::function.
template <typename Handler>
auto Copyable(Handler handler) {
  return [shared = std::make_shared<Handler>(std::move(handler))](auto... results) {
    (*shared)(results...);
  };
}

// A TCP connection with or without TLS, as one type of stream, so that Beast is compiled only once.
// It relies on a single thread running everything, and so ignores handlers' executors.
class Socket {
 public:
  explicit Socket(asio::ip::tcp::socket socket);
  Socket(Socket&&) noexcept;
  ~Socket();

  // Shakes hands if the client opens with TLS; if not, the link stays plain.
  void OfferTls(asio::ssl::context& context, std::function<void(ErrorCode)> done);

  // Sends the end of the stream and discards what still arrives. To close at once, with data
  // unread, would reset the connection and lose the client our last words.
  void Finish(std::function<void(ErrorCode)> done);

  void Close();

  [[nodiscard]] bool secure() const;
  [[nodiscard]] Clock::time_point last_read() const;
  [[nodiscard]] Clock::time_point last_written() const;

  // Asio's AsyncStream.
  using executor_type = asio::ip::tcp::socket::executor_type;
  executor_type get_executor();

  template <typename Buffers, typename Handler>
  void async_read_some(const Buffers& buffers, Handler&& handler) {
    Read(Front<asio::mutable_buffer, 1>(buffers)[0], Copyable(std::forward<Handler>(handler)));
  }

  template <typename Buffers, typename Handler>
  void async_write_some(const Buffers& buffers, Handler&& handler) {
    Write(Front<asio::const_buffer, kMostGathered>(buffers),
          Copyable(std::forward<Handler>(handler)));
  }

 private:
  static constexpr std::size_t kMostGathered = 16;
  using Transferred = std::function<void(ErrorCode, std::size_t)>;
  struct State;

  template <typename Buffer, std::size_t kCount, typename Buffers>
  static std::array<Buffer, kCount> Front(const Buffers& buffers) {
    std::array<Buffer, kCount> front;
    std::size_t count = 0;
    const auto end = asio::buffer_sequence_end(buffers);
    for (auto it = asio::buffer_sequence_begin(buffers); it != end && count < kCount; ++it) {
      if (const Buffer buffer = *it; buffer.size() > 0) front[count++] = buffer;
    }
    return front;
  }

  void Read(asio::mutable_buffer buffer, Transferred done);
  void Write(const std::array<asio::const_buffer, kMostGathered>& buffers, Transferred done);
  void Discard(std::function<void(ErrorCode)> done);

  std::unique_ptr<State> state_;
};

}  // namespace seinhuis::web
