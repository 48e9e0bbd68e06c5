#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <future>
#include <thread>
#include <type_traits>
#include <vector>

namespace seinhuis::proof {

// Calls `work(item)` for every item on `jobs` threads, and `deliver(item, result)` on this one, in
// the order of the items and as soon as that order allows.
template <typename Item, typename Work, typename Deliver>
void InParallel(const std::vector<Item>& items, int jobs, Work work, Deliver deliver) {
  using Output = std::invoke_result_t<Work, const Item&>;
  std::vector<std::packaged_task<Output()>> tasks;
  std::vector<std::future<Output>> outputs;
  outputs.reserve(items.size());
  for (const Item& item : items) {
    outputs.push_back(tasks.emplace_back([&] { return work(item); }).get_future());
  }
  std::atomic<std::size_t> next = 0;
  std::vector<std::jthread> workers(std::min(static_cast<std::size_t>(jobs), items.size()));
  for (std::jthread& worker : workers) {
    worker = std::jthread([&] {
      for (std::size_t index = next++; index < tasks.size(); index = next++) tasks[index]();
    });
  }
  for (std::size_t index = 0; index < items.size(); ++index) {
    deliver(items[index], outputs[index].get());
  }
}

}  // namespace seinhuis::proof
