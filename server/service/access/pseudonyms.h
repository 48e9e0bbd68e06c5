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
  struct Person {
    std::string class_id;
    std::string name;
    std::string enrolled_as;
  };

  void Set(const std::string& pseudonym, Person person);
  void Forget(const std::string& pseudonym);

  // `text` with a name, or "(forgotten)", for each pseudonym; nothing if it has none.
  [[nodiscard]] std::optional<std::string> Reveal(std::string_view text, bool dutch) const;

  // What somebody typed, with a pseudonym wherever it names a person of that class: in full, or by
  // a word of the name that nobody else there has. One word must be typed with a capital, or just
  // as it was enrolled, because Ben is a name and "ben" is a verb. Very short words are left.
  [[nodiscard]] std::string Conceal(std::string_view typed, std::string_view class_id) const;

 private:
  mutable std::shared_mutex mutex_;
  std::map<std::string, Person, std::less<>> people_;
};

}  // namespace seinhuis::access
