#include "server/loading/yaml/node.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "proto/common/text/words.h"

namespace seinhuis::yaml {
namespace {

constexpr int kHighestFormat = 9999;

const Node* FindWord(const Node& node, std::string_view word) {
  for (const std::string& piece : Split(node.scalar, " ,|()")) {
    if (piece == word) return &node;
  }
  for (const Node& child : node.children) {
    if (const Node* found = FindWord(child, word)) return found;
  }
  return nullptr;
}

std::string Suggest(std::string_view word, std::initializer_list<std::string_view> valid) {
  const std::vector<std::string> candidates(valid.begin(), valid.end());
  const std::string nearest = DidYouMean(word, candidates);
  return nearest.empty() ? "; expected one of " + Join(candidates, ", ") : nearest;
}

}  // namespace

void Node::Fail(std::string cause) const {
  if (origin.template_file) {
    cause += fmt::format(" (see {}:{})", *origin.template_file, origin.template_line);
  }
  throw Error({.file = origin.file ? *origin.file : "",
               .line = origin.line,
               .element = origin.path,
               .cause = std::move(cause)});
}

void Node::FailOver(std::string_view word, std::string cause) const {
  if (const Node* argument = origin.arguments ? FindWord(*origin.arguments, word) : nullptr) {
    argument->FailOver(word, std::move(cause));
  }
  Fail(std::move(cause));
}

void Node::AllowKeys(std::initializer_list<std::string_view> keys) const {
  for (const Node& entry : Entries()) {
    if (std::ranges::find(keys, entry.key) == keys.end()) {
      entry.Fail(fmt::format("unknown key '{}'{}", entry.key, Suggest(entry.key, keys)));
    }
  }
}

const Node* Node::Find(std::string_view name) const {
  const auto found = std::ranges::find(Entries(), name, &Node::key);
  return found == children.end() || found->IsNull() ? nullptr : &*found;
}

const Node& Node::Require(std::string_view name) const {
  const Node* found = Find(name);
  if (found == nullptr) Fail(fmt::format("'{}' is missing", name));
  return *found;
}

const Node& Node::Get(std::string_view name) const {
  static const Node kNothing;
  const Node* found = Find(name);
  return found != nullptr ? *found : kNothing;
}

std::size_t Node::CountValues() const {
  std::size_t count = 1;
  for (const Node& child : children) count += child.CountValues();
  return count;
}

const std::vector<Node>& Node::Entries() const {
  if (type != Type::kMap && !IsNull()) Fail("expected keys with values, as in 'key: value'");
  return children;
}

std::vector<const Node*> Node::Items() const {
  if (IsNull()) return {};
  if (type != Type::kList) return {this};
  std::vector<const Node*> items;
  items.reserve(children.size());
  for (const Node& child : children) items.push_back(&child);
  return items;
}

const std::string& Node::String() const {
  if (type != Type::kScalar) Fail(IsNull() ? "a value is missing" : "expected a single value");
  return scalar;
}

std::vector<std::string> Node::Strings() const {
  std::vector<std::string> strings;
  for (const Node* item : Items()) strings.push_back(item->String());
  return strings;
}

bool Node::Bool() const { return Choice({"false", "true", "no", "yes", "off", "on"}) % 2 == 1; }

std::int64_t Node::Integer(std::int64_t least, std::int64_t most) const {
  const std::string_view digits = Trim(String());
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
  if (error != std::errc() || end != digits.end() || value < least || value > most) {
    Fail(fmt::format("'{}' is not a whole number from {} to {}", scalar, least, most));
  }
  return value;
}

Text Node::Bilingual() const {
  if (type != Type::kMap) return {String(), String()};
  AllowKeys({"en", "nl"});
  return {Require("en").String(), Require("nl").String()};
}

std::size_t Node::Choice(std::initializer_list<std::string_view> choices) const {
  const auto* found = std::ranges::find_if(
      choices, [this](std::string_view choice) { return SameWord(choice, Trim(String())); });
  if (found == choices.end()) {
    Fail(fmt::format("unknown value '{}'{}", scalar, Suggest(scalar, choices)));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

std::string Node::StringOr(std::string_view name, std::string fallback) const {
  if (const Node* found = Find(name)) return found->String();
  return fallback;
}

bool Node::BoolOr(std::string_view name, bool fallback) const {
  const Node* found = Find(name);
  return found != nullptr ? found->Bool() : fallback;
}

Text Node::TextOr(std::string_view name) const {
  const Node* found = Find(name);
  return found != nullptr ? found->Bilingual() : Text{};
}

void CheckFormat(const Node& document, int newest) {
  const Node* format = document.Find("format");
  if (format != nullptr && format->Integer(1, kHighestFormat) > newest) {
    format->Fail(
        fmt::format("this file is for a newer Seinhuis; this one reads format {}", newest));
  }
}

}  // namespace seinhuis::yaml
