#pragma once

#include <mutex>
#include <string>
#include <vector>

#include "db/sqlite/connection.h"

namespace seinhuis::db {

// Read-only connections to one file, opened as threads need them.
class ConnectionPool {
 public:
  explicit ConnectionPool(std::string file) : file_(std::move(file)) {}

  [[nodiscard]] const std::string& file() const { return file_; }

  // Lends a connection to `use`, which returns a Result.
  template <typename Use>
  [[nodiscard]] std::invoke_result_t<Use, Connection&> With(Use use) {
    Result<Connection> connection = Take();
    if (!connection) return tl::unexpected(connection.error());
    auto result = use(*connection);
    Return(std::move(*connection));
    return result;
  }

 private:
  [[nodiscard]] Result<Connection> Take();
  void Return(Connection connection);

  const std::string file_;
  std::mutex mutex_;
  std::vector<Connection> idle_;
};

}  // namespace seinhuis::db
