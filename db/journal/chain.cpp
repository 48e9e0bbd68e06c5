#include "db/journal/chain.h"

#include <fmt/format.h>
#include <openssl/evp.h>

#include <concepts>
#include <cstdlib>

namespace seinhuis::db {
namespace {

// Writes fields as netstrings, so that no two lists of fields give the same bytes.
class Fields {
 public:
  template <typename... Field>
  Fields& Add(const Field&... field) {
    (Append(field), ...);
    return *this;
  }

  [[nodiscard]] Hash Digest() const { return HashOfBytes({bytes_.data(), bytes_.size()}); }

 private:
  void Append(std::string_view field) {
    const fmt::format_int length(field.size());
    bytes_.append(length.data(), length.data() + length.size());
    bytes_.push_back(':');
    bytes_.append(field);
    bytes_.push_back(',');
  }
  void Append(std::integral auto number) {
    const fmt::format_int digits(number);
    Append(std::string_view(digits.data(), digits.size()));
  }
  void Append(const Hash& hash) {
    Append(std::string_view(reinterpret_cast<const char*>(hash.data()), hash.size()));
  }

  fmt::basic_memory_buffer<char, 2048> bytes_;
};

}  // namespace

std::string_view OutcomeWord(Outcome outcome) {
  switch (outcome) {
    case Outcome::kAccepted:
      return "accepted";
    case Outcome::kRefused:
      return "refused";
    case Outcome::kEvent:
      break;
  }
  return "event";
}

Hash HashOfBytes(std::string_view bytes) {
  // Looking the algorithm up takes longer than hashing a record.
  static const EVP_MD* const sha256 = EVP_MD_fetch(nullptr, "SHA256", nullptr);
  Hash hash{};
  if (EVP_Digest(bytes.data(), bytes.size(), hash.data(), nullptr, sha256, nullptr) != 1) {
    std::abort();
  }
  return hash;
}

Hash HashOfOrigin(std::string_view exercise, const Origin& origin) {
  Fields fields;
  fields.Add("origin", exercise, origin.name, origin.started.time_since_epoch().count(),
             origin.setup);
  for (const auto& [path, bytes] : origin.files) fields.Add(path, HashOfBytes(bytes));
  return fields.Digest();
}

Hash HashOfRecord(const Hash& previous, const Record& record) {
  return Fields()
      .Add("record", previous, record.seq, record.wall_time.time_since_epoch().count(),
           record.exercise_time.count(), record.operator_name, record.post, record.action,
           OutcomeWord(record.outcome), record.reason, record.command_id, record.payload)
      .Digest();
}

Hash HashOfSnapshot(const Hash& of_its_record, std::string_view state) {
  return Fields().Add("snapshot", of_its_record, state).Digest();
}

Hash HashOfEntry(const Hash& previous, const LogbookEntry& entry) {
  return Fields()
      .Add("logbook", previous, entry.seq, entry.wall_time.time_since_epoch().count(),
           entry.operator_name, entry.kind, entry.exercise, entry.record.seq, entry.record.hash,
           entry.detail)
      .Digest();
}

}  // namespace seinhuis::db
