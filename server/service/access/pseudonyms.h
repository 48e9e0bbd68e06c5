#pragma once

#include <map>
#include <optional>
#include <shared_mutex>
#include <string>
#include <string_view>

// Whatever is stored speaks of an enrolled trainee by a pseudonym, which is a salted commitment to
// their name. The name is put back as a response leaves the server. So forgetting a person changes
// no record, and every chain still verifies.
namespace seinhuis::access {

// "trainee:" and the first 32 hexadecimal digits of the SHA-256 of `salt` followed by `name`.
[[nodiscard]] std::string PseudonymOf(std::string_view salt, std::string_view name);
[[nodiscard]] bool HasPseudonym(std::string_view text);

// The names behind the pseudonyms. Thread-safe.
class Pseudonyms {
 public:
  void Set(const std::string& pseudonym, const std::string& class_id, const std::string& name);
  void Forget(const std::string& pseudonym);

  // `text` with a name, or "(forgotten)", for each pseudonym; nothing if it has none.
  [[nodiscard]] std::optional<std::string> Reveal(std::string_view text, bool dutch) const;

  // What somebody typed, with a pseudonym wherever it has the whole name of one in that class. Very
  // short names are left, since "sein A" must not be taken for a person.
  [[nodiscard]] std::string Conceal(std::string_view typed, std::string_view class_id) const;

 private:
  struct Person {
    std::string class_id;
    std::string name;
  };

  mutable std::shared_mutex mutex_;
  std::map<std::string, Person, std::less<>> people_;
};

}  // namespace seinhuis::access
