#include "db/journal/journal.h"

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>

#include "db/journal/class_store.h"
#include "db/journal/eraser.h"
#include "db/journal/open.h"
#include "db/journal/writer.h"

namespace seinhuis::db {
namespace {

constexpr std::chrono::milliseconds kWaitForReaders{100};

struct Batch {
  void Add(Write write, Written written) {
    writes.push_back(std::move(write));
    callbacks.push_back(std::move(written));
  }

  std::vector<Write> writes;
  std::vector<Written> callbacks;
};

}  // namespace

struct Journal::Parts {
  Parts(OpenDatabase opened, Reader its_reader, std::chrono::milliseconds slow)
      : store(std::move(opened.store)),
        writer(*store),
        reader(std::move(its_reader)),
        code_key(opened.code_key),
        loss(std::move(opened.loss)),
        slow_commit(slow),
        thread([this](const std::stop_token& stop) { Serve(stop); }) {}

  // Whatever arrives during one commit makes up the next, so a lone write never waits for company.
  void Serve(const std::stop_token& stop) {
    std::unique_lock lock(mutex);
    const auto has_work = [&] { return (handed_over || !tasks.empty()) && !committing; };
    while (arrived.wait(lock, stop, has_work)) {
      if (handed_over) Commit(lock);
      if (!tasks.empty()) RunTask(lock);
    }
    while (!waiting.writes.empty()) Commit(lock);
  }

  // Has the journal's thread call `work` between two commits, and waits for its result.
  template <typename Work>
  std::invoke_result_t<Work> BetweenCommits(Work work) {
    std::optional<std::invoke_result_t<Work>> result;
    std::packaged_task<void()> task([&] { result = work(); });
    std::future<void> done = task.get_future();
    std::unique_lock lock(mutex);
    tasks.push_back(std::move(task));
    lock.unlock();
    arrived.notify_one();
    done.get();
    return std::move(*result);
  }

  // Lets go of `lock` meanwhile.
  void RunTask(std::unique_lock<std::mutex>& lock) {
    std::packaged_task<void()> task = std::move(tasks.front());
    tasks.pop_front();
    committing = true;
    lock.unlock();
    task();
    lock.lock();
    committing = false;
  }

  // Lets go of `lock` meanwhile.
  void Commit(std::unique_lock<std::mutex>& lock) {
    Batch batch = std::exchange(waiting, {});
    committing = true;
    handed_over = false;
    lock.unlock();
    const auto start = std::chrono::steady_clock::now();
    const std::vector<Result<Head>> results = writer.Commit(batch.writes);
    Count(batch, results, std::chrono::steady_clock::now() - start);
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (batch.callbacks[i]) batch.callbacks[i](results[i]);
    }
    batch = {};
    lock.lock();
    committing = false;
  }

  void Count(const Batch& batch, std::span<const Result<Head>> results,
             std::chrono::nanoseconds took) {
    const std::lock_guard lock(mutex);
    typical_commit += (took - typical_commit) / 8;
    ++counts.commits;
    counts.committing += std::chrono::round<std::chrono::microseconds>(took);
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (results[i]) {
        counts.records += batch.writes[i].records.size();
      } else {
        ++counts.failed_writes;
      }
    }
  }

  // They close from the last up. The store must outlast the readers to tidy the log away.
  const std::unique_ptr<Store> store;
  Writer writer;
  Reader reader;
  const CodeKey code_key;
  const std::string loss;
  const std::chrono::milliseconds slow_commit;

  std::mutex erasing;  // Held throughout `Erase`.

  std::mutex mutex;  // Guards the rest.
  std::condition_variable_any arrived;
  Batch waiting;
  std::deque<std::packaged_task<void()>> tasks;
  bool handed_over = false;  // Whether `waiting` is for the journal's own thread to commit.
  bool committing = false;
  std::chrono::nanoseconds typical_commit{0};  // A moving average.
  Counts counts;
  std::jthread thread;
};

Result<std::unique_ptr<Journal>> Journal::Open(const std::filesystem::path& file,
                                               std::chrono::milliseconds slow_commit) {
  return OpenForServing(file).map([&](OpenDatabase opened) {
    Reader reader(opened.store->path());
    return std::unique_ptr<Journal>(
        new Journal(std::make_unique<Parts>(std::move(opened), std::move(reader), slow_commit)));
  });
}

Journal::Journal(std::unique_ptr<Parts> parts) : parts_(std::move(parts)) {}

// A callback may still use the journal, so the thread ends before anything else does.
Journal::~Journal() {
  parts_->thread.request_stop();
  parts_->thread.join();
}

void Journal::Append(Write write, Written written) {
  std::unique_lock lock(parts_->mutex);
  parts_->waiting.Add(std::move(write), std::move(written));
  parts_->handed_over = true;
  lock.unlock();
  parts_->arrived.notify_one();
}

void Journal::Gather(Write write, Written written) {
  const std::lock_guard lock(parts_->mutex);
  parts_->waiting.Add(std::move(write), std::move(written));
}

void Journal::Flush() {
  std::unique_lock lock(parts_->mutex);
  if (parts_->waiting.writes.empty()) return;
  if (parts_->committing || !parts_->tasks.empty() ||
      parts_->typical_commit >= parts_->slow_commit) {
    parts_->handed_over = true;
  } else {
    parts_->Commit(lock);
  }
  if (parts_->handed_over || !parts_->tasks.empty()) parts_->arrived.notify_one();
}

Result<Head> Journal::AppendAndWait(Write write) {
  const auto promise = std::make_shared<std::promise<Result<Head>>>();
  std::future<Result<Head>> written = promise->get_future();
  Append(std::move(write), [promise](const Result<Head>& head) { promise->set_value(head); });
  return written.get();
}

Result<> Journal::Change(const ClassWrite& write) {
  return parts_->BetweenCommits([&] { return WriteClass(*parts_->store, write); });
}

Result<LogbookEntry> Journal::Note(const LogbookEntry& entry) {
  return parts_->BetweenCommits([&] { return NoteInLogbook(*parts_->store, entry); });
}

Result<LogbookEntry> Journal::Delete(const std::string& exercise, const std::string& who) {
  return parts_->BetweenCommits([&] { return NoteDeletion(*parts_->store, exercise, who); });
}

Result<> Journal::Erase(std::chrono::milliseconds patience) {
  using Clock = std::chrono::steady_clock;
  const std::lock_guard one_at_a_time(parts_->erasing);
  Eraser eraser(*parts_->store);
  for (Clock::time_point progressed = Clock::now(); !eraser.finished();) {
    Result<> stepped = parts_->BetweenCommits([&] { return eraser.Step(); });
    if (stepped) {
      progressed = Clock::now();
    } else if (stepped.error().failure == Failure::kInUse && Clock::now() < progressed + patience) {
      std::this_thread::sleep_for(kWaitForReaders);
    } else {
      return stepped;
    }
  }
  return {};
}

const std::string& Journal::loss() const { return parts_->loss; }

const Reader& Journal::reader() const { return parts_->reader; }

const CodeKey& Journal::code_key() const { return parts_->code_key; }

Journal::Counts Journal::counts() const {
  const std::lock_guard lock(parts_->mutex);
  return parts_->counts;
}

}  // namespace seinhuis::db
