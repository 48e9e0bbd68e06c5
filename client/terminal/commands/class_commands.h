#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "client/terminal/commands/commands.h"

// The commands about classes, in the manner of commands.h. A name serves for the id of a class or
// of a trainee.
namespace seinhuis::terminal {

// A class, or one trainee in it.
struct ClassTarget {
  std::string class_id;
  std::optional<std::string> trainee;
};

Result<Exit> CreateClass(const Settings& settings, const std::string& name, bool json);
Result<Exit> ListClasses(const Settings& settings, bool json);
Result<Exit> ShowClassCodes(const Settings& settings, const ClassTarget& target, bool json);
Result<Exit> RevokeClassCode(const Settings& settings, const ClassTarget& target, bool json);
Result<Exit> SetGoingOnAlone(const Settings& settings, const ClassTarget& target, bool allowed);
Result<Exit> SetDoor(const Settings& settings, const ClassTarget& target, bool open);
Result<Exit> Rename(const Settings& settings, const ClassTarget& target, const std::string& name);
Result<Exit> DeleteClass(const Settings& settings, const ClassTarget& target, bool confirmed);

// `invitation` is a room's code, alone or with the server's address.
Result<Exit> Enrol(const Settings& settings, const std::string& invitation, const std::string& name,
                   bool json);
Result<Exit> AddTrainee(const Settings& settings, const ClassTarget& target,
                        const std::string& name, bool json);
Result<Exit> SetRemoved(const Settings& settings, const ClassTarget& target, bool removed);
Result<Exit> ForgetTrainee(const Settings& settings, const ClassTarget& target, bool confirmed);

struct AssignOptions {
  StartOptions start;
  std::uint32_t crew = 1;
  bool all_in_one = false;
  bool examination = false;
  bool without_coach = false;
  bool only_present = false;
  std::vector<std::string> trainees;
};

struct MoveOptions {
  std::string post;
  std::string exercise;  // Empty for the one that the trainee is in.
  bool looks_on = false;
};

Result<Exit> Assign(const Settings& settings, const ClassTarget& target,
                    const AssignOptions& options);
Result<Exit> ShowWall(const Settings& settings, const ClassTarget& target, bool json);
Result<Exit> MoveTrainee(const Settings& settings, const ClassTarget& target,
                         const MoveOptions& options);
// Without an exercise, in every crew.
Result<Exit> RotatePosts(const Settings& settings, const ClassTarget& target,
                         const std::string& exercise);
Result<Exit> InstructClass(const Settings& settings, const ClassTarget& target,
                           const std::string& statement);
Result<Exit> LowerHand(const Settings& settings, const ClassTarget& target);
Result<Exit> EndAssignment(const Settings& settings, const ClassTarget& target);

struct ReviewOptions {
  std::string kind;  // "remark", "pass", "fail" or "second-try".
  std::vector<std::string> words;
  std::optional<std::uint32_t> attempt;  // From 1, as the results number them; or the latest.
};

// One of a rubric's numbers.
struct RubricNumber {
  const char* option;
  const char* field;  // Of the message Rubric.
  const char* english;
  const char* dutch;
};
[[nodiscard]] std::span<const RubricNumber> RubricNumbers();

struct RubricOptions {
  bool reset = false;
  std::map<std::string, std::optional<std::uint32_t>> changes;  // By field.
};

struct ResultsOptions {
  std::string format;  // "text", "csv", "xlsx", or empty to go by the name of `output`.
  std::string output;
};

Result<Exit> ClassResults(const Settings& settings, const ClassTarget& target,
                          const ResultsOptions& options);
// `invitation` is a personal code, alone or with the server's address.
Result<Exit> OwnResults(const Settings& settings, const std::string& invitation,
                        const ResultsOptions& options);
Result<Exit> ReviewAttempt(const Settings& settings, const ClassTarget& target,
                           const ReviewOptions& options);
Result<Exit> ShowOrSetRubric(const Settings& settings, const ClassTarget& target,
                             const RubricOptions& options);

}  // namespace seinhuis::terminal
