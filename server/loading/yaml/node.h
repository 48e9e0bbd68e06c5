#pragma once

#include <cstdint>
#include <exception>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "proto/common/text/text.h"
#include "server/base/file_error.h"

namespace seinhuis::yaml {

// Thrown by everything here; `Catch` turns it back into a value at a loader's boundary.
struct Error : std::exception {
  explicit Error(FileError where) : error(std::move(where)) {}
  [[nodiscard]] const char* what() const noexcept override { return error.cause.c_str(); }
  FileError error;
};

template <typename Load>
auto Catch(Load load) -> Loaded<decltype(load())> {
  try {
    return load();
  } catch (const Error& thrown) {
    return tl::make_unexpected(thrown.error);
  }
}

struct Node;

// Where a value was written.
struct SourcePosition {
  std::shared_ptr<const std::string> file;
  int line = 0;
  std::string path;  // The keys that lead to it: "points > 1A > km".

  // A value that comes from a template is said to stand where the template was used. These are then
  // what was filled in, and where in the template it stands.
  std::shared_ptr<const Node> arguments;
  std::shared_ptr<const std::string> template_file;
  int template_line = 0;
};

// A YAML value that knows where it came from. Readers are strict: each returns what was asked
// for, or throws an `Error` that names file, line, element and cause.
struct Node {
  enum class Type : std::uint8_t { kNull, kScalar, kList, kMap };

  Type type = Type::kNull;
  std::string key;             // In its parent, if that is a map.
  std::string scalar;          // As written: `18.250` and `007` keep their zeros.
  std::vector<Node> children;  // Items or entries, in the order of the file.
  SourcePosition origin;

  [[noreturn]] void Fail(std::string cause) const;
  // Like `Fail`, but at the template's argument that holds `word`, if one does.
  [[noreturn]] void FailOver(std::string_view word, std::string cause) const;

  // Requires a map (or nothing) that has no keys but these.
  void AllowKeys(std::initializer_list<std::string_view> keys) const;
  [[nodiscard]] const Node* Find(std::string_view name) const;  // Null if absent or empty.
  [[nodiscard]] const Node& Require(std::string_view name) const;
  [[nodiscard]] const Node& Get(std::string_view name) const;  // An empty node if absent.

  [[nodiscard]] std::size_t CountValues() const;  // Itself and all below it.
  [[nodiscard]] bool IsNull() const { return type == Type::kNull; }
  [[nodiscard]] const std::vector<Node>& Entries() const;  // Of a map; none of nothing.
  [[nodiscard]] std::vector<const Node*> Items() const;    // Of a list; anything else is one item.

  [[nodiscard]] const std::string& String() const;
  [[nodiscard]] std::vector<std::string> Strings() const;
  [[nodiscard]] bool Bool() const;
  [[nodiscard]] std::int64_t Integer(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] Text Bilingual() const;  // One string for both languages, or {en, nl}.
  // The index of the scalar among `choices`, in any letter case.
  [[nodiscard]] std::size_t Choice(std::initializer_list<std::string_view> choices) const;

  [[nodiscard]] std::string StringOr(std::string_view name, std::string fallback = "") const;
  [[nodiscard]] bool BoolOr(std::string_view name, bool fallback = false) const;
  [[nodiscard]] Text TextOr(std::string_view name) const;
};

inline constexpr std::size_t kMostBytes = 1 << 20;
inline constexpr std::size_t kMostDepth = 32;
inline constexpr std::size_t kMostValues = 100'000;  // Counting each use of an alias anew.

// Reads one document in any encoding that `DecodeText` takes. A repeated key is an error.
[[nodiscard]] Node Parse(std::string_view bytes, std::string file);

// Refuses a document whose `format` is above `newest`; without that key it is 1. Call this first,
// since a newer format may have keys that are unknown here.
void CheckFormat(const Node& document, int newest = 1);

}  // namespace seinhuis::yaml
