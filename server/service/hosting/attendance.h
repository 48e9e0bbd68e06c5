#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "db/journal/reader.h"

namespace seinhuis::hosting {

// What the journal calls a trainee who has given no name.
inline constexpr const char* kUnnamedTrainee = "trainee";

// Whether somebody who has a seat as `before` gives their first name by changing to `after`. Any
// other change of name may mean that the device was passed on to another person.
[[nodiscard]] bool IsFirstName(std::string_view before, std::string_view after);

// Who had which seat of one exercise, according to its journal. Records cannot be changed, so a
// name that was given late is put to the earlier ones as they are read.
class Attendance {
 public:
  static constexpr std::size_t kMostParticipants = 100;

  // Takes in the records that it has not seen, up to `through`. Linear time.
  [[nodiscard]] db::Result<> ReadOn(const db::Reader& reader, std::string_view exercise,
                                    db::Seq through);

  // The name to show for the person whom record `seq` calls `recorded` at `post`.
  [[nodiscard]] std::string NameOf(std::string_view post, db::Seq seq, std::string recorded) const;
  [[nodiscard]] bool has_late_names() const { return has_late_names_; }

  // The first of them to come, each once.
  [[nodiscard]] std::vector<std::string> Participants() const;

 private:
  // One client's time in a seat under one name. It lasts until the next begins.
  struct Shift {
    db::Seq from = 0;
    std::uint64_t client = 0;
    std::string recorded_name;
    std::string name;
  };

  void Add(const db::Record& record);

  db::Seq read_through_ = 0;
  std::map<std::string, std::vector<Shift>, std::less<>> shifts_;  // By post, oldest first.
  bool has_late_names_ = false;
};

}  // namespace seinhuis::hosting
