#include "server/transport/rpc/checked_call.h"

#include <cstdint>
#include <map>
#include <utility>

#include "proto/common/text/printable.h"
#include "proto/common/text/utf8.h"
#include "server/transport/rpc/methods.h"

namespace seinhuis::rpc {
namespace {

using google::protobuf::Descriptor;
using google::protobuf::FieldDescriptor;

constexpr std::size_t kLongestErrorMessage = 2000;  // In gRPC it travels in a header.

// Protobuf's encoding: https://protobuf.dev/programming-guides/encoding/
enum class WireType : std::uint8_t { kVarint = 0, kFixed64 = 1, kWithLength = 2, kFixed32 = 5 };
constexpr int kWireTypeBits = 3;
constexpr int kVarintBits = 7;
constexpr unsigned kVarintGoesOn = 1U << kVarintBits;

std::string_view TakeBytes(std::string_view& encoded, std::size_t count) {
  const std::string_view taken = encoded.substr(0, count);
  encoded.remove_prefix(taken.size());
  return taken;
}

std::uint64_t TakeVarint(std::string_view& encoded) {
  std::uint64_t value = 0;
  for (int shift = 0; shift < 64 && !encoded.empty(); shift += kVarintBits) {
    const auto byte = static_cast<unsigned char>(encoded.front());
    encoded.remove_prefix(1);
    value |= std::uint64_t{byte % kVarintGoesOn} << shift;
    if (byte < kVarintGoesOn) break;
  }
  return value;
}

void AppendVarint(std::string& encoded, std::uint64_t value) {
  for (; value >= kVarintGoesOn; value >>= kVarintBits) {
    encoded += static_cast<char>(value | kVarintGoesOn);
  }
  encoded += static_cast<char>(value);
}

std::optional<std::string> MendField(std::string_view content, const FieldDescriptor* field,
                                     const Rewrite& rewrite) {
  if (field == nullptr) return std::nullopt;
  const FieldDescriptor::Type type = field->type();
  if (type == FieldDescriptor::TYPE_MESSAGE) {
    return MendStrings(content, *field->message_type(), rewrite);
  }
  if (type != FieldDescriptor::TYPE_STRING) return std::nullopt;
  std::optional<std::string> rewritten;
  if (rewrite)
    rewritten = rewrite(content, field->name() == "nl" || field->name().ends_with("_nl"));
  if (rewritten) content = *rewritten;
  return IsUtf8(content) ? rewritten : MendUtf8(content);
}

// Null for a method that is not ours, which gets an error and never a response.
const Descriptor* ResponseTypeOf(std::string_view method) {
  static const auto kTypes = [] {
    std::map<std::string, const Descriptor*, std::less<>> types;
    for (const auto* service : Services()) {
      for (int i = 0; i < service->method_count(); ++i) {
        types.emplace(PathOf(*service->method(i)), service->method(i)->output_type());
      }
    }
    return types;
  }();
  const auto found = kTypes.find(method);
  return found == kTypes.end() ? nullptr : found->second;
}

class CheckedCall final : public Call {
 public:
  CheckedCall(const Descriptor* type, CallPtr call, Rewrite rewrite)
      : type_(type), call_(std::move(call)), rewrite_(std::move(rewrite)) {}

  void Reply(std::string response) override {
    if (auto mended = Mend(response)) response = std::move(*mended);
    call_->Reply(std::move(response));
  }

  void Write(Bytes response) override {
    if (auto mended = Mend(*response)) {
      response = std::make_shared<const std::string>(std::move(*mended));
    }
    call_->Write(std::move(response));
  }

  void Finish(Status status) override {
    if (auto rewritten = rewrite_ ? rewrite_(status.message, false) : std::nullopt) {
      status.message = std::move(*rewritten);
    }
    const std::string printable = Printable(CutUtf8(status.message, kLongestErrorMessage));
    call_->Finish({status.code, std::string(CutUtf8(printable, kLongestErrorMessage))});
  }

  [[nodiscard]] std::size_t backlog() const override { return call_->backlog(); }
  void WhenDropped(std::function<void()> dropped) override {
    call_->WhenDropped(std::move(dropped));
  }
  [[nodiscard]] bool is_abandoned() const override { return call_->is_abandoned(); }
  [[nodiscard]] std::string peer() const override { return call_->peer(); }

 private:
  [[nodiscard]] std::optional<std::string> Mend(std::string_view response) const {
    return type_ == nullptr ? std::nullopt : MendStrings(response, *type_, rewrite_);
  }

  const Descriptor* const type_;
  const CallPtr call_;
  const Rewrite rewrite_;
};

}  // namespace

// Protobuf refuses to parse such a message, so this walks its encoding. A sound one is not copied.
std::optional<std::string> MendStrings(std::string_view encoded, const Descriptor& type,
                                       const Rewrite& rewrite) {
  std::optional<std::string> mended;
  const char* uncopied = encoded.data();
  while (!encoded.empty()) {
    const std::uint64_t tag = TakeVarint(encoded);
    const auto wire_type = static_cast<WireType>(tag % (1U << kWireTypeBits));
    if (wire_type == WireType::kVarint) TakeVarint(encoded);
    if (wire_type == WireType::kFixed32) TakeBytes(encoded, sizeof(std::uint32_t));
    if (wire_type == WireType::kFixed64) TakeBytes(encoded, sizeof(std::uint64_t));
    if (wire_type != WireType::kWithLength) continue;

    const char* const after_tag = encoded.data();
    const std::string_view content = TakeBytes(encoded, TakeVarint(encoded));
    const std::optional<std::string> replacement =
        MendField(content, type.FindFieldByNumber(static_cast<int>(tag >> kWireTypeBits)), rewrite);
    if (!replacement) continue;
    if (!mended) mended.emplace();
    mended->append(uncopied, after_tag);
    AppendVarint(*mended, replacement->size());
    mended->append(*replacement);
    uncopied = encoded.data();
  }
  if (mended) mended->append(uncopied, encoded.data());
  return mended;
}

CallPtr CheckText(std::string_view method, CallPtr call, Rewrite rewrite) {
  return std::make_shared<CheckedCall>(ResponseTypeOf(method), std::move(call), std::move(rewrite));
}

}  // namespace seinhuis::rpc
