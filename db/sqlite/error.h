#pragma once

#include <cstdint>
#include <string>
#include <tl/expected.hpp>

namespace seinhuis::db {

enum class Failure : std::uint8_t {
  kNotFound,    // No such exercise, or no such file.
  kDeleted,     // The exercise was deleted; the cause tells when, and its head.
  kExists,      // The exercise's id, or the backup's file name, is taken.
  kOutOfOrder,  // The write does not continue the exercise's journal, or that has ended.
  kInUse,       // Another program has the database.
  kNewer,       // Written in a format that this version does not know.
  kDamaged,     // Not a journal, or no longer a sound one.
  kDiskFull,
  kDisk,  // Any other failure to read or write.
};

struct Error {
  Failure failure = Failure::kDisk;
  std::string cause;  // For people, such as "the disk is full".

  bool operator==(const Error&) const = default;
};

template <typename T = void>
using Result = tl::expected<T, Error>;

[[nodiscard]] inline tl::unexpected<Error> Fail(Failure failure, std::string cause) {
  return tl::unexpected(Error{failure, std::move(cause)});
}

}  // namespace seinhuis::db
