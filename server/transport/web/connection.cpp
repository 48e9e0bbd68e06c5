// The only file that includes Beast, which is slow to compile.

#include "server/transport/web/connection.h"

#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http.hpp>
#include <boost/beast/websocket.hpp>
#include <deque>
#include <mutex>

#include "proto/common/wire/wire.h"
#include "server/transport/runtime/slow_link.h"

namespace seinhuis::web {

// Beast looks these up to end a stream that it does not know.
void beast_close_socket(Socket& socket) { socket.Close(); }

template <typename Handler>
void async_teardown(boost::beast::role_type, Socket& socket, Handler&& handler) {
  socket.Finish(Copyable(std::forward<Handler>(handler)));
}

namespace {

namespace http = boost::beast::http;
namespace websocket = boost::beast::websocket;
using namespace std::chrono_literals;

constexpr auto kTimeForRequest = 30s;
constexpr auto kTimeForFarewell = 2s;
constexpr std::uint32_t kMostHeaderBytes = 16 << 10;
constexpr std::size_t kMostFrameBytes = wire::kMostRequestBytes + 1024;
constexpr std::size_t kOrdinaryFrameBytes = 16 << 10;  // These get in however busy the server is.
constexpr std::size_t kMostBeingTurnedAway = 64;

// With a margin, says whether there is no room even to give a client the reason.
bool IsCrowded(const Commons& commons, const std::string& peer, std::size_t margin = 0) {
  return commons.peers.size() >= commons.options.most_connections + margin ||
         commons.peers.count(peer) >= commons.options.most_connections_per_peer + margin;
}

class Client;

// Carries calls from other threads over to a client's.
class Mailbox final : public rpc::FrameSink {
 public:
  Mailbox(std::weak_ptr<Client> client, Socket::executor_type executor)
      : client_(std::move(client)), executor_(std::move(executor)) {}

  void Send(std::string frame) override;
  void ResumeReading() override;
  void Close() override;

  // After this the executor may go.
  void Detach() {
    const std::lock_guard lock(mutex_);
    executor_ = nullptr;
  }

 private:
  void Post(std::function<void(Client&)> call);

  const std::weak_ptr<Client> client_;
  std::mutex mutex_;
  Socket::executor_type executor_;
};

class Client final : public Connection, public std::enable_shared_from_this<Client> {
 public:
  Client(Socket socket, std::string peer, Commons& commons)
      : commons_(commons),
        peer_(std::move(peer)),
        turned_away_(IsCrowded(commons, peer_)),
        stream_(std::move(socket)),
        timer_(stream_.get_executor()) {
    commons_.peers.insert(peer_);
    commons_.connections.insert(this);
  }

  ~Client() override {
    CountArriving(0);
    commons_.connections.erase(this);
    commons_.peers.erase(commons_.peers.find(peer_));
  }

  void Start() {
    if (commons_.tls == nullptr) return ReadRequest();
    CloseAfter(kTimeForRequest);
    socket().OfferTls(*commons_.tls, Then(&Client::ReadRequest));
  }

  void Close() override {
    closed_ = true;
    EndSession();
    timer_.cancel();
    socket().Close();
  }

  void Send(std::string frame) {
    if (!session_) return;
    outbox_.push_back(std::move(frame));
    if (outbox_.size() == 1) WriteFrame();
  }

  void ResumeReading() {
    if (std::exchange(paused_, false) && session_) {
      listening_since_ = Clock::now();
      ReadFrame();
    }
  }

  // Frames that are queued go out first: the last may say why.
  void CloseWhenSent() {
    closing_ = true;
    if (outbox_.empty()) Dismiss(websocket::close_code::normal, "");
  }

 private:
  // One type for every handler, so that each of Beast's operations is compiled once.
  struct Step {
    std::shared_ptr<Client> client;
    void (Client::*next)();

    void operator()(ErrorCode error, std::size_t = 0) const {
      if (error || client->closed_) return client->Close();
      ((*client).*next)();
    }
  };
  Step Then(void (Client::*next)()) { return {shared_from_this(), next}; }

  Socket& socket() { return stream_.next_layer(); }

  void After(Clock::duration delay, void (Client::*next)()) {
    timer_.expires_after(delay);
    timer_.async_wait([step = Then(next)](ErrorCode cancelled) {
      if (!cancelled) step({});
    });
  }
  void CloseAfter(Clock::duration delay) { After(delay, &Client::Close); }

  void ReadRequest() {
    CloseAfter(turned_away_ ? kTimeForFarewell : kTimeForRequest);
    parser_.emplace().header_limit(kMostHeaderBytes);
    http::async_read_header(
        socket(), buffer_, *parser_,
        [self = shared_from_this()](ErrorCode error, std::size_t) { self->OnRequest(error); });
  }

  void OnRequest(ErrorCode error) {
    const bool malformed = error.category() == ErrorCode(http::error::bad_target).category() &&
                           error != http::error::end_of_stream;
    if (closed_ || (error && !malformed)) return Close();
    if (error == http::error::header_limit || error == http::error::body_limit) {
      return Refuse(PlainText(HttpStatus::kTooLarge, "The request is too large."));
    }
    if (malformed) return Refuse(PlainText(HttpStatus::kBadRequest, "The request is not HTTP."));
    if (turned_away_) {
      return Refuse(PlainText(HttpStatus::kUnavailable, "The server has too many connections."));
    }
    if (commons_.tls != nullptr && !socket().secure()) return Refuse(RedirectToTls(Neutral()));

    Response response = commons_.site.Answer(Neutral());
    if (response.status == HttpStatus::kSwitchToWebSocket) return OpenSession();
    // No route takes a body, so after one the next request cannot be found.
    Respond(std::move(response), parser_->is_done() && parser_->keep_alive());
  }

  HttpRequest Neutral() const {
    const auto& request = parser_->get();
    return {.method = request.method_string(),
            .target = request.target(),
            .peer = peer_,
            .host = request[http::field::host],
            .origin = request[http::field::origin],
            .authorization = request[http::field::authorization],
            .accept_encoding = request[http::field::accept_encoding],
            .if_none_match = request[http::field::if_none_match],
            .asks_for_websocket = websocket::is_upgrade(request)};
  }

  void Refuse(Response response) { Respond(std::move(response), false); }

  void Respond(Response response, bool keep_alive) {
    response_ = {};
    response_.result(static_cast<unsigned>(response.status));
    for (const auto& [name, value] : response.headers) response_.set(name, value);
    response_.keep_alive(keep_alive);
    if (response.status != HttpStatus::kNotModified) response_.content_length(response.body.size());
    if (parser_->get().method() != http::verb::head) response_.body() = std::move(response.body);
    http::async_write(socket(), response_,
                      Then(keep_alive ? &Client::ReadRequest : &Client::Finish));
  }

  void Finish() {
    CloseAfter(kTimeForFarewell);
    socket().Finish(Then(&Client::Close));
  }

  void OpenSession() {
    stream_.binary(true);
    stream_.auto_fragment(false);
    stream_.read_message_max(kMostFrameBytes);
    stream_.async_accept(parser_->get(), Then(&Client::OnSessionOpen));
  }

  void OnSessionOpen() {
    parser_.reset();
    buffer_.clear();
    mailbox_ = std::make_shared<Mailbox>(weak_from_this(), stream_.get_executor());
    session_ = commons_.gateway.Open(peer_, mailbox_);
    if (!session_) return Dismiss(websocket::close_code::try_again_later, "too many connections");
    CheckPulse();
    ReadFrame();
  }

  // Beast's own time-out would also end a connection that is silent because we are not reading.
  void CheckPulse() {
    if (!session_) return;
    const auto silence = commons_.options.silence;
    const auto now = Clock::now();
    const auto heard = std::max(socket().last_read(), listening_since_);
    const auto lived = paused_ ? socket().last_written() : heard;
    if (now - std::max(lived, slow_link_.busy_until()) > silence) return Close();
    if (!std::exchange(pinging_, true)) stream_.async_ping({}, Then(&Client::OnPinged));
    After(silence / 8, &Client::CheckPulse);
  }

  void OnPinged() { pinging_ = false; }

  void ReadFrame() { stream_.async_read_some(buffer_, kOrdinaryFrameBytes, Then(&Client::OnRead)); }

  void OnRead() {
    if (!session_) return;
    if (!stream_.got_binary()) return Dismiss(websocket::close_code::unknown_data, "not binary");
    if (stream_.is_message_done()) return Deliver();
    CountArriving(buffer_.size());
    if (buffer_.size() > kOrdinaryFrameBytes &&
        commons_.bytes_arriving > commons_.options.most_bytes_arriving) {
      return Dismiss(websocket::close_code::try_again_later, "too many large frames at once");
    }
    ReadFrame();
  }

  void CountArriving(std::size_t bytes) {
    commons_.bytes_arriving -= bytes_counted_;
    commons_.bytes_arriving += bytes;
    bytes_counted_ = bytes;
  }

  void Deliver() {
    paused_ = !session_->Receive({static_cast<const char*>(buffer_.data().data()), buffer_.size()});
    CountArriving(0);
    buffer_.clear();
    if (buffer_.capacity() > kOrdinaryFrameBytes) buffer_.shrink_to_fit();
    if (!paused_) ReadFrame();
  }

  void WriteFrame() {
    slow_link_.Sending(outbox_.front().size(), Clock::now());
    stream_.async_write(asio::buffer(outbox_.front()), Then(&Client::OnWritten));
  }

  void OnWritten() {
    if (!session_) return;
    session_->Sent(outbox_.front().size());
    outbox_.pop_front();
    if (!outbox_.empty()) return WriteFrame();
    if (closing_) CloseWhenSent();
  }

  void Dismiss(websocket::close_code code, std::string_view why) {
    if (closed_ || !mailbox_) return;
    EndSession();
    CloseAfter(kTimeForFarewell);
    stream_.async_close({code, why}, Then(&Client::Close));
  }

  void EndSession() {
    if (const auto mailbox = std::exchange(mailbox_, nullptr)) mailbox->Detach();
    session_.reset();
  }

  Commons& commons_;
  const std::string peer_;
  const bool turned_away_;
  websocket::stream<Socket, /*deflateSupported=*/false> stream_;
  asio::steady_timer timer_;
  boost::beast::flat_buffer buffer_;
  bool closed_ = false;

  std::optional<http::request_parser<http::empty_body>> parser_;
  http::response<http::string_body> response_;

  std::shared_ptr<Mailbox> mailbox_;
  std::unique_ptr<rpc::Session> session_;
  std::deque<std::string> outbox_;  // The first is being written.
  std::size_t bytes_counted_ = 0;   // This client's part of Commons::bytes_arriving.
  Clock::time_point listening_since_;
  runtime::SlowLink slow_link_;
  bool paused_ = false;
  bool pinging_ = false;
  bool closing_ = false;
};

void Mailbox::Send(std::string frame) {
  Post([frame = std::move(frame)](Client& client) mutable { client.Send(std::move(frame)); });
}

void Mailbox::ResumeReading() { Post(&Client::ResumeReading); }

void Mailbox::Close() { Post(&Client::CloseWhenSent); }

void Mailbox::Post(std::function<void(Client&)> call) {
  const std::lock_guard lock(mutex_);
  if (!executor_) return;
  asio::post(executor_, [weak = client_, call = std::move(call)] {
    if (const auto client = weak.lock()) call(*client);
  });
}

}  // namespace

void Serve(Socket socket, std::string peer, Commons& commons) {
  if (IsCrowded(commons, peer, kMostBeingTurnedAway)) return;
  std::make_shared<Client>(std::move(socket), std::move(peer), commons)->Start();
}

}  // namespace seinhuis::web
