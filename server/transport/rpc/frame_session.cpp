#include "server/transport/rpc/frame_session.h"

#include <mutex>
#include <optional>
#include <unordered_map>
#include <utility>

#include "seinhuis/v1/server.pb.h"

namespace seinhuis::rpc {
namespace {

// What the calls of one session share. They may outlive the session.
class CallTable {
 public:
  // A client may use a number again, so a call is known by its number and its serial.
  struct Ticket {
    std::uint32_t number = 0;
    std::uint64_t serial = 0;
  };

  CallTable(std::string peer, std::shared_ptr<FrameSink> sink)
      : peer_(std::move(peer)), sink_(std::move(sink)) {}

  [[nodiscard]] const std::string& peer() const { return peer_; }

  // Nothing if the number is in use, or there are too many calls.
  std::optional<Ticket> Open(std::uint32_t number) {
    const std::scoped_lock lock(mutex_);
    if (calls_.size() >= kMostOpenCalls) return std::nullopt;
    if (!calls_.emplace(number, OpenCall{.serial = ++serials_}).second) return std::nullopt;
    ++unanswered_;
    return Ticket{number, serials_};
  }

  void Send(Ticket ticket, v1::ServerFrame frame) {
    frame.set_call(ticket.number);
    std::string bytes = frame.SerializeAsString();
    std::function<void()> unneeded;  // What it owns is let go outside the lock.
    const std::scoped_lock lock(mutex_);
    OpenCall* open_call = Find(ticket);
    if (open_call == nullptr) return;
    if (!std::exchange(open_call->answered, true)) --unanswered_;
    if (frame.has_end()) {
      unneeded = std::move(open_call->dropped);
      calls_.erase(ticket.number);
    }
    unsent_ += bytes.size();
    sink_->Send(std::move(bytes));
    ResumeIfRoom();
  }

  void WhenDropped(Ticket ticket, std::function<void()> dropped) {
    std::unique_lock lock(mutex_);
    if (OpenCall* open_call = Find(ticket)) {
      open_call->dropped = std::move(dropped);
      return;
    }
    lock.unlock();
    dropped();
  }

  [[nodiscard]] bool IsOpen(Ticket ticket) {
    const std::scoped_lock lock(mutex_);
    return Find(ticket) != nullptr;
  }

  void Cancel(std::uint32_t number) {
    std::unique_lock lock(mutex_);
    const auto open_call = calls_.extract(number);
    if (!open_call) return;
    if (!open_call.mapped().answered) --unanswered_;
    lock.unlock();
    if (open_call.mapped().dropped) open_call.mapped().dropped();
  }

  void DropAll() {
    std::unique_lock lock(mutex_);
    const auto calls = std::exchange(calls_, {});
    lock.unlock();
    for (const auto& [number, open_call] : calls) {
      if (open_call.dropped) open_call.dropped();
    }
  }

  void Sent(std::size_t bytes) {
    const std::scoped_lock lock(mutex_);
    unsent_ -= bytes;
    ResumeIfRoom();
  }

  // After false, the sink is told when there is room again.
  bool MayRead() {
    const std::scoped_lock lock(mutex_);
    stalled_ = !HasRoom();
    return !stalled_;
  }

  [[nodiscard]] std::size_t unsent() const {
    const std::scoped_lock lock(mutex_);
    return unsent_;
  }

  void Close() { sink_->Close(); }

 private:
  struct OpenCall {
    std::uint64_t serial = 0;
    bool answered = false;
    std::function<void()> dropped;
  };

  OpenCall* Find(Ticket ticket) {
    const auto found = calls_.find(ticket.number);
    return found != calls_.end() && found->second.serial == ticket.serial ? &found->second
                                                                          : nullptr;
  }

  [[nodiscard]] bool HasRoom() const {
    return unanswered_ < kMostUnansweredCalls && unsent_ < kMostUnsentBytes;
  }

  void ResumeIfRoom() {
    if (!stalled_ || !HasRoom()) return;
    stalled_ = false;
    sink_->ResumeReading();
  }

  const std::string peer_;
  const std::shared_ptr<FrameSink> sink_;

  mutable std::mutex mutex_;
  std::unordered_map<std::uint32_t, OpenCall> calls_;
  std::uint64_t serials_ = 0;
  std::size_t unanswered_ = 0;
  std::size_t unsent_ = 0;
  bool stalled_ = false;
};

class FrameCall final : public Call {
 public:
  FrameCall(std::shared_ptr<CallTable> table, CallTable::Ticket ticket, bool in_parts)
      : table_(std::move(table)), ticket_(ticket), in_parts_(in_parts) {}

  void Reply(std::string response) override {
    v1::ServerFrame frame;
    frame.set_response(std::move(response.erase(0, SendParts(response))));
    frame.mutable_end();
    table_->Send(ticket_, std::move(frame));
  }

  void Write(Bytes response) override {
    v1::ServerFrame frame;
    frame.set_response(response->substr(SendParts(*response)));
    table_->Send(ticket_, std::move(frame));
  }

  void Finish(Status status) override {
    v1::ServerFrame frame;
    frame.mutable_end()->set_code(static_cast<std::uint32_t>(status.code));
    frame.mutable_end()->set_message(std::move(status.message));
    table_->Send(ticket_, std::move(frame));
  }

  [[nodiscard]] std::size_t backlog() const override { return table_->unsent(); }
  void WhenDropped(std::function<void()> dropped) override {
    table_->WhenDropped(ticket_, std::move(dropped));
  }
  [[nodiscard]] bool is_abandoned() const override { return !table_->IsOpen(ticket_); }
  [[nodiscard]] std::string peer() const override { return table_->peer(); }

 private:
  // Returns how many of the bytes have gone ahead.
  std::size_t SendParts(const std::string& response) {
    constexpr std::size_t kPartBytes = std::size_t{32} << 10;
    std::size_t sent = 0;
    for (; in_parts_ && response.size() - sent > kPartBytes; sent += kPartBytes) {
      v1::ServerFrame frame;
      frame.set_part(response.substr(sent, kPartBytes));
      table_->Send(ticket_, std::move(frame));
    }
    return sent;
  }

  const std::shared_ptr<CallTable> table_;
  const CallTable::Ticket ticket_;
  const bool in_parts_;
};

class FrameSession final : public Session {
 public:
  FrameSession(Handler& handler, std::shared_ptr<CallTable> table)
      : handler_(handler), table_(std::move(table)) {}
  ~FrameSession() override { table_->DropAll(); }

  bool Receive(std::string_view bytes) override {
    v1::ClientFrame frame;
    if (frame.ParseFromArray(bytes.data(), static_cast<int>(bytes.size())) && Take(frame)) {
      return table_->MayRead();
    }
    table_->Close();
    return false;
  }

  void Sent(std::size_t bytes) override { table_->Sent(bytes); }

 private:
  // False if the client does not keep to the protocol.
  bool Take(const v1::ClientFrame& frame) {
    if (frame.has_cancel()) {
      table_->Cancel(frame.call());
      return true;
    }
    const auto ticket = frame.has_open() ? table_->Open(frame.call()) : std::nullopt;
    if (!ticket) return false;
    const v1::ClientFrame::Open& open = frame.open();
    handler_.Handle({.method = open.method(), .secret = open.secret(), .body = open.request()},
                    std::make_shared<FrameCall>(table_, *ticket, open.in_parts()));
    return true;
  }

  Handler& handler_;
  const std::shared_ptr<CallTable> table_;
};

}  // namespace

std::unique_ptr<Session> OpenFrameSession(Handler& handler, std::string peer,
                                          std::shared_ptr<FrameSink> sink) {
  return std::make_unique<FrameSession>(
      handler, std::make_shared<CallTable>(std::move(peer), std::move(sink)));
}

}  // namespace seinhuis::rpc
