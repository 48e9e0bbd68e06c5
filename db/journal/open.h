#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "db/journal/journal.h"
#include "db/journal/store.h"

namespace seinhuis::db {

struct OpenDatabase {
  std::unique_ptr<Store> store;
  CodeKey code_key{};
  std::string loss;  // As Journal::loss.
};

// Does what Journal::Open promises.
[[nodiscard]] Result<OpenDatabase> OpenForServing(const std::filesystem::path& file);

// Without links, as SQLite has it when it names the files beside the database.
[[nodiscard]] Result<std::string> RealPath(const std::filesystem::path& file);

// Gives the database a new key for its join codes.
[[nodiscard]] Result<> MakeCodeKey(Connection& connection);
[[nodiscard]] Result<CodeKey> FindCodeKey(Connection& connection);

}  // namespace seinhuis::db
