#include "db/sqlite/pool.h"

namespace seinhuis::db {
namespace {

constexpr std::size_t kMostIdle = 4;  // Each keeps a page cache of up to 2 MB.

}  // namespace

Result<Connection> ConnectionPool::Take() {
  if (const std::lock_guard lock(mutex_); !idle_.empty()) {
    Connection connection = std::move(idle_.back());
    idle_.pop_back();
    return connection;
  }
  return Connection::Open(file_, Connection::Access::kRead);
}

void ConnectionPool::Return(Connection connection) {
  const std::lock_guard lock(mutex_);
  if (idle_.size() < kMostIdle) idle_.push_back(std::move(connection));
}

}  // namespace seinhuis::db
