#include "server/transport/runtime/runtime.h"

#include <algorithm>
#include <boost/asio/dispatch.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/strand.hpp>
#include <boost/asio/thread_pool.hpp>
#include <thread>
#include <utility>
#include <vector>

namespace seinhuis::runtime {
namespace {

namespace asio = boost::asio;

// An executor that lets any thread run a dispatched task, where io_context's own lets only its
// threads do so. A command thus goes from the network to the journal without changing threads.
class CallerFirst {
 public:
  explicit CallerFirst(asio::io_context& context, bool may_block = true)
      : context_(&context), may_block_(may_block) {}

  [[nodiscard]] asio::io_context& query(asio::execution::context_t) const noexcept {
    return *context_;
  }
  [[nodiscard]] asio::execution::blocking_t query(asio::execution::blocking_t) const noexcept {
    if (may_block_) return asio::execution::blocking_t::possibly;
    return asio::execution::blocking_t::never;
  }
  [[nodiscard]] CallerFirst require(asio::execution::blocking_t::never_t) const {
    return CallerFirst(*context_, false);
  }

  template <typename Function>
  void execute(Function function) const {
    if (may_block_) return function();
    asio::post(*context_, std::move(function));
  }

  bool operator==(const CallerFirst&) const noexcept = default;

 private:
  asio::io_context* context_;
  bool may_block_;
};

unsigned Cores() { return std::max(2U, std::thread::hardware_concurrency()); }

}  // namespace

struct Runtime::Pools {
  asio::io_context context;  // First, so that it outlives the strands that other pools' tasks own.
  asio::executor_work_guard<asio::io_context::executor_type> work{context.get_executor()};
  std::vector<std::jthread> threads;
  asio::thread_pool background{BackgroundThreads()};
  asio::thread_pool slow{SlowThreads()};
};

Runtime::Runtime() : pools_(std::make_unique<Pools>()) {
  for (unsigned i = 0; i < Cores(); ++i) {
    pools_->threads.emplace_back([&context = pools_->context] { context.run(); });
  }
}

Runtime::~Runtime() { Stop(); }

void Runtime::Stop() {
  for (asio::thread_pool* pool : {&pools_->slow, &pools_->background}) {
    pool->stop();
    pool->join();
  }
  pools_->context.stop();
  pools_->threads.clear();
}

void Runtime::After(Clock::duration delay, Task task) {
  auto timer = std::make_shared<asio::steady_timer>(pools_->context, delay);
  timer->async_wait([timer, task = std::move(task)](boost::system::error_code) { task(); });
}

void Runtime::InBackground(Task task) { asio::post(pools_->background, std::move(task)); }

void Runtime::OnSlowPool(Task task) { asio::post(pools_->slow, std::move(task)); }

unsigned Runtime::BackgroundThreads() { return Cores(); }

unsigned Runtime::SlowThreads() { return Cores() / 2 + 1; }

struct Strand::Parts {
  asio::io_context& context;
  asio::strand<CallerFirst> strand{CallerFirst(context)};
};

Strand::Strand(Runtime& runtime) : parts_(new Parts{runtime.pools_->context}) {}

Strand::~Strand() = default;

void Strand::Dispatch(Task task) { asio::dispatch(parts_->strand, std::move(task)); }

void Strand::Post(Task task) { asio::post(parts_->strand, std::move(task)); }

struct Timer::Parts {
  asio::steady_timer timer;
  asio::strand<CallerFirst> strand;
};

Timer::Timer(Strand& strand)
    : parts_(new Parts{asio::steady_timer(strand.parts_->context), strand.parts_->strand}) {}

Timer::~Timer() = default;

void Timer::Set(Clock::time_point when, Task task) {
  parts_->timer.expires_at(when);
  parts_->timer.async_wait(
      [strand = parts_->strand, task = std::move(task)](boost::system::error_code cancelled) {
        if (!cancelled) asio::dispatch(strand, task);
      });
}

void Timer::Cancel() { parts_->timer.cancel(); }

}  // namespace seinhuis::runtime
