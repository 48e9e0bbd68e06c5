#include "tests/benchmark/loop.h"

#include <grpcpp/create_channel.h>
#include <grpcpp/generic/generic_stub.h>

#include <deque>
#include <map>
#include <optional>

namespace seinhuis::bench {
namespace {

constexpr std::chrono::minutes kLongestRun{10};

using Completion = std::function<void(bool)>;

void* Then(Completion completion) { return new Completion(std::move(completion)); }

grpc::ByteBuffer BufferOf(const std::string& bytes) {
  const grpc::Slice slice(bytes);
  return {&slice, 1};
}

std::string BytesOf(const grpc::ByteBuffer& buffer) {
  grpc::Slice slice;
  if (!buffer.Valid() || !buffer.DumpToSingleSlice(&slice).ok()) return "";
  return {slice.begin(), slice.end()};
}

void Prepare(grpc::ClientContext& context, const Request& request) {
  context.set_wait_for_ready(true);
  if (!request.secret.empty()) context.AddMetadata("authorization", "Bearer " + request.secret);
}

struct UnaryCall {
  grpc::ClientContext context;
  std::unique_ptr<grpc::GenericClientAsyncResponseReader> reader;
  grpc::ByteBuffer response;
  grpc::Status status;
};

struct Stream {
  void ReadNext() {
    call->Read(&incoming, Then([this](bool ok) {
      if (!ok) throw std::runtime_error("a stream has ended");
      received(BytesOf(incoming));
      ReadNext();
    }));
  }

  void WriteNext() {
    writing = !unsent.empty();
    if (!writing) return;
    call->Write(BufferOf(unsent.front()), Then([this](bool) { WriteNext(); }));
    unsent.pop_front();
  }

  grpc::ClientContext context;
  std::unique_ptr<grpc::GenericClientAsyncReaderWriter> call;
  OnMessage received;
  grpc::ByteBuffer incoming;
  std::deque<std::string> unsent;
  bool writing = true;
};

}  // namespace

struct Loop::Parts {
  grpc::GenericStub& StubOf(ConnectionId id) { return stubs.at(static_cast<std::size_t>(id)); }

  grpc::CompletionQueue queue;
  std::deque<grpc::GenericStub> stubs;
  std::deque<Stream> streams;
  std::multimap<Clock::time_point, std::function<void()>> timers;
};

Loop::Loop() : parts_(std::make_unique<Parts>()) {}

Loop::~Loop() {
  for (Stream& stream : parts_->streams) stream.context.TryCancel();
  parts_->queue.Shutdown();
  void* tag = nullptr;
  for (bool ok = false; parts_->queue.Next(&tag, &ok);) delete static_cast<Completion*>(tag);
}

ConnectionId Loop::Connect(const std::string& address) {
  grpc::ChannelArguments arguments;
  arguments.SetInt(GRPC_ARG_USE_LOCAL_SUBCHANNEL_POOL, 1);
  arguments.SetInt(GRPC_ARG_ENABLE_HTTP_PROXY, 0);
  // The generator shares the cores with what it measures, so it does no more than it must.
  arguments.SetInt(GRPC_ARG_MINIMAL_STACK, 1);
  arguments.SetInt(GRPC_ARG_ENABLE_CHANNELZ, 0);
  arguments.SetInt(GRPC_ARG_ENABLE_RETRIES, 0);
  arguments.SetInt(GRPC_ARG_HTTP2_BDP_PROBE, 0);
  parts_->stubs.emplace_back(
      grpc::CreateCustomChannel("ipv4:" + address, grpc::InsecureChannelCredentials(), arguments));
  return ConnectionId{parts_->stubs.size() - 1};
}

void Loop::Call(ConnectionId connection, const Request& request, OnMessage done) {
  const auto call = std::make_shared<UnaryCall>();
  Prepare(call->context, request);
  call->reader = parts_->StubOf(connection)
                     .PrepareUnaryCall(&call->context, request.method, BufferOf(request.message),
                                       &parts_->queue);
  call->reader->StartCall();
  call->reader->Finish(&call->response, &call->status, Then([call, done = std::move(done)](bool) {
    if (!call->status.ok()) throw std::runtime_error(call->status.error_message());
    done(BytesOf(call->response));
  }));
}

std::string Loop::CallAndWait(ConnectionId connection, const Request& request) {
  std::optional<std::string> answer;
  Call(connection, request, [&](const std::string& bytes) { answer = bytes; });
  RunUntil([&] { return answer.has_value(); });
  return *answer;
}

StreamId Loop::Open(ConnectionId connection, const Request& first, OnMessage received) {
  Stream& stream = parts_->streams.emplace_back();
  Prepare(stream.context, first);
  stream.received = std::move(received);
  stream.unsent.push_back(first.message);
  stream.call =
      parts_->StubOf(connection).PrepareCall(&stream.context, first.method, &parts_->queue);
  stream.call->StartCall(Then([&stream](bool) {
    stream.WriteNext();
    stream.ReadNext();
  }));
  return StreamId{parts_->streams.size() - 1};
}

void Loop::Write(StreamId id, std::string message) {
  Stream& stream = parts_->streams.at(static_cast<std::size_t>(id));
  stream.unsent.push_back(std::move(message));
  if (!stream.writing) stream.WriteNext();
}

void Loop::At(Clock::time_point when, std::function<void()> task) {
  parts_->timers.emplace(when, std::move(task));
}

void Loop::RunUntil(const std::function<bool()>& done) {
  auto& timers = parts_->timers;
  const Clock::time_point limit = Clock::now() + kLongestRun;
  while (!done()) {
    const Clock::time_point now = Clock::now();
    if (now > limit) throw std::runtime_error("the server does not answer");
    const Clock::duration wait =
        timers.empty() ? std::chrono::milliseconds(50) : timers.begin()->first - now;
    void* tag = nullptr;
    bool ok = false;
    if (wait <= Clock::duration::zero()) {
      timers.extract(timers.begin()).mapped()();
    } else if (parts_->queue.AsyncNext(&tag, &ok, std::chrono::system_clock::now() + wait) ==
               grpc::CompletionQueue::GOT_EVENT) {
      (*std::unique_ptr<Completion>(static_cast<Completion*>(tag)))(ok);
    }
  }
}

void Loop::RunFor(Clock::duration time) {
  bool over = false;
  At(Clock::now() + time, [&] { over = true; });
  RunUntil([&] { return over; });
}

}  // namespace seinhuis::bench
