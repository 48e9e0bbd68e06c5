#include "server/loading/yaml/template.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <optional>

#include "proto/common/text/words.h"

namespace seinhuis::yaml {
namespace {

bool IsSection(const Node& entry) {
  return entry.key != "format" && entry.key != "about" && entry.key != "parameters" &&
         entry.key != "optional";
}

std::string TooManyValues() {
  return fmt::format("this comes to more than {} values when it is filled in", kMostValues);
}

class Expansion {
 public:
  Expansion(const Node& definition, const Node& arguments) : origin_(arguments.origin) {
    origin_.arguments = std::make_shared<const Node>(arguments);
    const std::vector<Node>& required = definition.Get("parameters").Entries();
    const std::vector<Node>& optional = definition.Get("optional").Entries();
    RejectUnknown(arguments, required, optional);
    for (const Node& parameter : required) bound_.push_back(arguments.Require(parameter.key));
    for (const Node& parameter : optional) {
      const Node* given = arguments.Find(parameter.key);
      Node value = given != nullptr ? *given : Expand(parameter, kDeep).value_or(Node{});
      value.key = parameter.key;
      bound_.push_back(std::move(value));
    }
  }

  // Empty if `node` is to be left out.
  [[nodiscard]] std::optional<Node> Expand(const Node& node, int depth) {
    if (const Node* argument = WholeArgument(node)) {
      if (!Use(*argument)) return std::nullopt;
      Count(argument->CountValues());
      return *argument;
    }
    const auto text = Fill(node.scalar, node);
    if (!text) return std::nullopt;
    Count(1 + text->size() / kBytesToAValue);
    Node expanded{.type = node.type, .scalar = *text, .origin = origin_};
    expanded.origin.template_file = node.origin.file;
    expanded.origin.template_line = node.origin.line;

    // A map inside a section's entry is kept whole or left out whole.
    const bool all_or_nothing = node.type == Node::Type::kMap && depth >= kDeep;
    bool whole = true;
    for (const Node& child : node.children) {
      const std::size_t used_before = used_.size();
      if (ExpandInto(expanded, child, depth + 1)) continue;
      whole = false;
      if (!all_or_nothing) Waste(used_before);
    }
    if (all_or_nothing && !whole) return std::nullopt;
    return expanded;
  }

  // Rejects an optional argument that was given but used nowhere. Otherwise a route with `from` and
  // `to` would vanish because its `signal` was forgotten.
  void RejectWasted(const Node& optional) const {
    for (const auto& [name, lacking] : wasted_) {
      const Node* given = origin_.arguments->Find(name);
      const bool was_optional = std::ranges::count(optional.Entries(), name, &Node::key) != 0;
      if (given != nullptr && was_optional && std::ranges::count(used_, name) == 0) {
        origin_.arguments->Fail(fmt::format("'{}' does nothing without '{}'", name, lacking));
      }
    }
  }

 private:
  static constexpr int kDeep = 2;  // Below the sections and their entries.
  static constexpr std::size_t kLongestText = 10'000;
  static constexpr std::size_t kBytesToAValue = 100;

  bool ExpandInto(Node& parent, const Node& child, int depth) {
    const auto key = Fill(child.key, child);
    auto value = Expand(child, depth);
    if (!key || !value) return false;
    if (parent.type == Node::Type::kList && value->type == Node::Type::kList) {
      std::ranges::move(value->children, std::back_inserter(parent.children));
    } else {
      value->key = *key;
      parent.children.push_back(std::move(*value));
    }
    return true;
  }

  // False if it has no value.
  bool Use(const Node& argument) {
    if (argument.IsNull()) {
      lacking_ = argument.key;
      return false;
    }
    used_.push_back(argument.key);
    return true;
  }

  // The uses from `first` on were in something that is left out.
  void Waste(std::size_t first) {
    for (; used_.size() > first; used_.pop_back()) wasted_.emplace(used_.back(), lacking_);
  }

  void Count(std::size_t values) {
    values_ += values;
    if (values_ > kMostValues) origin_.arguments->Fail(TooManyValues());
  }

  static void RejectUnknown(const Node& arguments, const std::vector<Node>& required,
                            const std::vector<Node>& optional) {
    std::vector<std::string> names;
    for (const auto* parameters : {&required, &optional}) {
      std::ranges::transform(*parameters, std::back_inserter(names), &Node::key);
    }
    for (const Node& argument : arguments.Entries()) {
      if (std::ranges::find(names, argument.key) == names.end()) {
        argument.Fail(
            fmt::format("unknown key '{}'{}", argument.key, DidYouMean(argument.key, names)));
      }
    }
  }

  // The parameter with the longest name that `text` starts with as a whole word.
  [[nodiscard]] const Node* ArgumentAt(std::string_view text) const {
    const Node* longest = nullptr;
    for (const Node& argument : bound_) {
      const std::size_t length = argument.key.size();
      const bool whole =
          text.starts_with(argument.key) &&
          (text.size() == length || std::isalnum(static_cast<unsigned char>(text[length])) == 0);
      if (whole && (longest == nullptr || length > longest->key.size())) longest = &argument;
    }
    return longest;
  }

  [[nodiscard]] const Node* WholeArgument(const Node& node) const {
    if (!node.scalar.starts_with('$')) return nullptr;
    const Node* argument = ArgumentAt(std::string_view(node.scalar).substr(1));
    const bool whole = argument != nullptr && argument->key.size() + 1 == node.scalar.size();
    return whole ? argument : nullptr;
  }

  [[nodiscard]] std::optional<std::string> Fill(std::string_view text, const Node& at) {
    std::string filled;
    for (std::size_t dollar = 0; (dollar = text.find('$')) != std::string_view::npos;) {
      const Node* argument = ArgumentAt(text.substr(dollar + 1));
      if (argument == nullptr) at.Fail(fmt::format("'{}' is no parameter", text.substr(dollar)));
      if (!Use(*argument)) return std::nullopt;
      filled.append(text.substr(0, dollar)).append(AsText(*argument, at.key == "nl"));
      if (filled.size() > kLongestText) argument->Fail("this is too long to fill in");
      text.remove_prefix(dollar + 1 + argument->key.size());
    }
    return filled.append(text);
  }

  static std::string AsText(const Node& argument, bool dutch) {
    if (argument.type == Node::Type::kMap) {
      return dutch ? argument.Bilingual().nl : argument.Bilingual().en;
    }
    const std::vector<std::string> items = argument.Strings();
    return items.empty() ? "-" : Join(items, ",");
  }

  SourcePosition origin_;
  std::vector<Node> bound_;
  std::size_t values_ = 0;
  std::vector<std::string> used_;              // Parameters, in what is kept so far.
  std::string lacking_;                        // The latest that was wanted and had no value.
  std::map<std::string, std::string> wasted_;  // Used in what was left out, and for lack of which.
};

}  // namespace

Node Instantiate(const Node& definition, const Node& arguments) {
  Node sections{.type = Node::Type::kMap};
  std::ranges::copy_if(definition.Entries(), std::back_inserter(sections.children), IsSection);
  Expansion expansion(definition, arguments);
  Node expanded = *expansion.Expand(sections, 0);
  expansion.RejectWasted(definition.Get("optional"));
  return expanded;
}

std::vector<Node> InstancesOf(const Node& use) {
  Node shared{.type = Node::Type::kMap, .origin = use.origin};
  std::ranges::copy_if(use.Entries(), std::back_inserter(shared.children), [](const Node& entry) {
    return entry.key != "kind" && entry.key != "each";
  });
  const Node* each = use.Find("each");
  if (each == nullptr) return {shared};

  if (shared.CountValues() * each->Entries().size() > kMostValues) use.Fail(TooManyValues());
  std::vector<Node> instances;
  for (const Node& row : each->Entries()) {
    Node instance{.type = Node::Type::kMap, .children = row.Entries(), .origin = row.origin};
    instance.children.push_back(
        {.type = Node::Type::kScalar, .key = "id", .scalar = row.key, .origin = row.origin});
    std::ranges::copy_if(shared.children, std::back_inserter(instance.children),
                         [&](const Node& entry) { return row.Find(entry.key) == nullptr; });
    instances.push_back(std::move(instance));
  }
  return instances;
}

}  // namespace seinhuis::yaml
