#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <sstream>
#include <utility>

#include "proto/common/text/encoding.h"
#include "proto/common/text/utf8.h"
#include "server/loading/yaml/node.h"

namespace seinhuis::yaml {
namespace {

// yaml-cpp lets a quote that is never closed swallow the rest of the file without a word. This
// comment is put at the end, and then turns up in the quoted value.
constexpr std::string_view kEndOfFile = "#end-of-the-file-that-seinhuis-reads";

// Every value holds its path, and an alias copies keys and paths as well as values.
constexpr std::size_t kLongestShownKey = 60;
constexpr std::size_t kLongestShownPath = 160;
constexpr std::size_t kMostBytesOfKeys = 4 * kMostBytes;

std::string PathTo(std::string_view key, const std::string& parent) {
  const std::string path =
      fmt::format("{}{}{}", parent, parent.empty() ? "" : " > ", CutUtf8(key, kLongestShownKey));
  return std::string(CutUtf8(path, kLongestShownPath));
}

// yaml-cpp reads all that stands between brackets into memory before it reports the first value,
// at some 200 bytes for each of these characters.
bool HasTooManyBrackets(std::string_view text) {
  const auto starts_a_value = [](char c) { return c == '[' || c == '{' || c == ','; };
  return std::cmp_greater(std::ranges::count_if(text, starts_a_value), kMostValues);
}

// Builds the tree from the parser's events, so that the limits hold while it grows.
class TreeBuilder final : public YAML::EventHandler {
 public:
  TreeBuilder(std::shared_ptr<const std::string> file, std::string_view text)
      : file_(std::move(file)), text_(text) {
    root.origin.file = file_;
  }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    Close(Begin(Node::Type::kNull, mark), anchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    Node node = Begin(Node::Type::kScalar, mark);
    if (value.find(kEndOfFile) != std::string::npos) node.Fail("a quote is not closed");
    // yaml-cpp writes the escapes "\_" and "\N" as single bytes of Latin-1.
    node.scalar = FromUtf8OrLatin1(value);
    runaway_quote_ = OpensQuoteOverLines(mark) ? std::optional(node) : std::nullopt;
    Close(std::move(node), anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    Node use = Begin(Node::Type::kNull, mark);
    const auto found = anchored_.find(anchor);
    if (found == anchored_.end()) use.Fail("an alias refers to the value that it stands in");
    Count(found->second, use, open_.size());
    Close(found->second, YAML::NullAnchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open_.push_back({.node = Begin(Node::Type::kList, mark), .anchor = anchor});
  }
  void OnSequenceEnd() override { CloseCollection(); }

  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open_.push_back({.node = Begin(Node::Type::kMap, mark), .anchor = anchor});
  }
  void OnMapEnd() override { CloseCollection(); }

  // Says in plain words what the parser stumbled over.
  [[noreturn]] void FailOn(const YAML::Exception& error) const {
    if (runaway_quote_) runaway_quote_->Fail("a quote is not closed");
    namespace messages = YAML::ErrorMsg;
    const bool in_braces = error.msg == messages::END_OF_MAP_FLOW;
    if ((in_braces || error.msg == messages::END_OF_SEQ_FLOW) && !open_.empty()) {
      open_.back().node.Fail(fmt::format("not YAML: a '{}' is not closed, or lacks a comma inside",
                                         in_braces ? '{' : '['));
    }
    std::string advice;
    if (text_.find("\n\t") != std::string::npos) {
      advice = "; indent with spaces, not tabs";
    } else if (error.msg == messages::MAP_VALUE) {
      advice = "; line it up with the lines that it belongs with, and quote a text that has ': '";
    } else if (error.msg == messages::END_OF_MAP || error.msg == messages::END_OF_SEQ ||
               error.msg == messages::BLOCK_ENTRY) {
      advice = "; line it up with the lines that it belongs with";
    }
    const auto last_line = static_cast<int>(std::ranges::count(text_, '\n')) - 1;
    throw Error({.file = *file_,
                 .line = std::min(error.mark.line + 1, last_line),
                 .cause = "not YAML: " + error.msg + advice});
  }

  Node root;

 private:
  struct Open {
    Node node;
    YAML::anchor_t anchor = YAML::NullAnchor;
    std::optional<Node> key;  // Read, and waiting for its value.
    std::set<std::string> keys;
  };

  [[nodiscard]] std::string_view TextAt(const YAML::Mark& mark) const {
    return text_.substr(std::min<std::size_t>(mark.pos, text_.size()));
  }

  [[nodiscard]] bool OpensQuoteOverLines(const YAML::Mark& mark) const {
    const std::string_view rest = TextAt(mark);
    if (!rest.starts_with('"') && !rest.starts_with('\'')) return false;
    return rest.substr(0, rest.find(rest.front(), 1)).find('\n') != std::string_view::npos;
  }

  // The value of a key is said to stand on that key's line.
  Node Begin(Node::Type type, const YAML::Mark& mark) {
    Node node{.type = type, .origin = {.file = file_, .line = mark.line + 1}};
    if (!open_.empty()) {
      const Open& parent = open_.back();
      node.origin.path = parent.node.origin.path;
      if (parent.key) {
        node.origin.line = parent.key->origin.line;
        node.origin.path = PathTo(parent.key->scalar, parent.node.origin.path);
      }
    }
    // To YAML this starts a tag, so "! handel 1 normal" would lose its negation.
    if (TextAt(mark).starts_with('!')) {
      node.Fail("a value cannot start with '!'; write 'not', or put quotes round a text");
    }
    Count(node, node, open_.size());
    return node;
  }

  void Count(const Node& value, const Node& at, std::size_t depth) {
    bytes_ += value.scalar.size();
    key_bytes_ += value.key.size();
    if (depth > kMostDepth) at.Fail(fmt::format("nested more than {} deep", kMostDepth));
    if (++values_ > kMostValues || bytes_ > kMostBytes || key_bytes_ > kMostBytesOfKeys) {
      at.Fail(fmt::format("more than {} values or {} bytes, counting each use of an alias",
                          kMostValues, kMostBytes));
    }
    for (const Node& child : value.children) Count(child, at, depth + 1);
  }

  void CloseCollection() {
    Open closed = std::move(open_.back());
    open_.pop_back();
    Close(std::move(closed.node), closed.anchor);
  }

  void Close(Node node, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) {
      Count(node, node, 0);
      anchored_[anchor] = node;
    }
    if (open_.empty()) {
      root = std::move(node);
      return;
    }
    Open& parent = open_.back();
    if (parent.node.type == Node::Type::kMap && !parent.key) {
      if (node.type != Node::Type::kScalar) node.Fail("a key must be a single value");
      if (!parent.keys.insert(node.scalar).second) {
        node.Fail(fmt::format("the key '{}' is given twice", node.scalar));
      }
      parent.key = std::move(node);
      return;
    }
    if (parent.key) node.key = std::exchange(parent.key, std::nullopt)->scalar;
    parent.node.children.push_back(std::move(node));
  }

  std::shared_ptr<const std::string> file_;
  std::string_view text_;
  // The latest scalar, if it is quoted over several lines: the likely cause of an error right
  // after.
  std::optional<Node> runaway_quote_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Node> anchored_;
  std::size_t values_ = 0;
  std::size_t bytes_ = 0;
  std::size_t key_bytes_ = 0;
};

}  // namespace

Node Parse(std::string_view bytes, std::string file) {
  const auto name = std::make_shared<const std::string>(std::move(file));
  if (bytes.size() > kMostBytes) {
    throw Error({.file = *name, .cause = fmt::format("larger than {} bytes", kMostBytes)});
  }
  const auto decoded = DecodeText(bytes);
  if (!decoded) throw Error({.file = *name, .cause = decoded.error()});
  if (HasTooManyBrackets(*decoded)) {
    throw Error({.file = *name,
                 .cause = fmt::format("more than {} values, commas or brackets", kMostValues)});
  }
  const std::string text =
      fmt::format("{}{}{}\n", *decoded, decoded->ends_with('\n') ? "" : "\n", kEndOfFile);

  std::istringstream stream(text);
  TreeBuilder first(name, text);
  TreeBuilder second(name, text);
  try {
    YAML::Parser parser(stream);
    if (parser.HandleNextDocument(first)) parser.HandleNextDocument(second);
  } catch (const YAML::Exception& error) {
    first.FailOn(error);
  }
  if (!second.root.IsNull()) {
    second.root.Fail("a file holds one document, and a second starts here");
  }
  return std::move(first.root);
}

}  // namespace seinhuis::yaml
