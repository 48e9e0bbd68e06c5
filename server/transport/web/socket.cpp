#include "server/transport/web/socket.h"

#include <boost/asio/ssl/stream.hpp>
#include <optional>

namespace seinhuis::web {
namespace {

using TcpSocket = asio::ip::tcp::socket;

constexpr char kTlsHandshake = 0x16;

auto NotingTime(Clock::time_point& time, std::function<void(ErrorCode, std::size_t)> done) {
  return [&time, done = std::move(done)](ErrorCode error, std::size_t bytes) {
    time = Clock::now();
    done(error, bytes);
  };
}

}  // namespace

struct Socket::State {
  TcpSocket socket;
  std::optional<asio::ssl::stream<TcpSocket&>> tls;
  Clock::time_point last_read = Clock::now();
  Clock::time_point last_written = Clock::now();
  std::array<char, 1024> scrap{};
};

Socket::Socket(TcpSocket socket) : state_(new State{std::move(socket)}) {
  ErrorCode ignored;
  state_->socket.set_option(asio::ip::tcp::no_delay(true), ignored);
}

Socket::Socket(Socket&&) noexcept = default;
Socket::~Socket() = default;

void Socket::OfferTls(asio::ssl::context& context, std::function<void(ErrorCode)> done) {
  State& state = *state_;
  state.socket.async_receive(
      asio::buffer(state.scrap, 1), TcpSocket::message_peek,
      [&state, &context, done = std::move(done)](ErrorCode error, std::size_t) {
        if (error || state.scrap[0] != kTlsHandshake) return done(error);
        state.tls.emplace(state.socket, context)
            .async_handshake(asio::ssl::stream_base::server, done);
      });
}

void Socket::Finish(std::function<void(ErrorCode)> done) {
  const auto end_tcp = [this, done = std::move(done)](ErrorCode error) {
    state_->socket.shutdown(TcpSocket::shutdown_send, error);
    Discard(done);
  };
  if (state_->tls) {
    state_->tls->async_shutdown(end_tcp);
  } else {
    end_tcp({});
  }
}

void Socket::Discard(std::function<void(ErrorCode)> done) {
  state_->socket.async_read_some(asio::buffer(state_->scrap),
                                 [this, done = std::move(done)](ErrorCode error, std::size_t) {
                                   error ? done({}) : Discard(done);
                                 });
}

void Socket::Close() {
  ErrorCode ignored;
  state_->socket.close(ignored);
}

bool Socket::secure() const { return state_->tls.has_value(); }
Clock::time_point Socket::last_read() const { return state_->last_read; }
Clock::time_point Socket::last_written() const { return state_->last_written; }
Socket::executor_type Socket::get_executor() { return state_->socket.get_executor(); }

void Socket::Read(asio::mutable_buffer buffer, Transferred done) {
  auto handler = NotingTime(state_->last_read, std::move(done));
  if (state_->tls) {
    state_->tls->async_read_some(buffer, std::move(handler));
  } else {
    state_->socket.async_read_some(buffer, std::move(handler));
  }
}

void Socket::Write(const std::array<asio::const_buffer, kMostGathered>& buffers, Transferred done) {
  auto handler = NotingTime(state_->last_written, std::move(done));
  if (state_->tls) {
    state_->tls->async_write_some(buffers, std::move(handler));
  } else {
    state_->socket.async_write_some(buffers, std::move(handler));
  }
}

}  // namespace seinhuis::web
