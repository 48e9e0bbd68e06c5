#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "client/terminal/link/failure.h"

// The program's commands, apart from how their arguments are spelt. Each writes its result to
// standard output. One that has said why it fails returns an `Exit`; any other, a `Failure`.
// Wherever an exercise is named, the name that it was started from serves for its id.
namespace seinhuis::terminal {

// What every command takes.
struct Settings {
  std::string server;  // HOST:PORT[/SHA256]; empty for the default.
  std::string authorities_file;
  bool allow_plain_text = false;
  std::string language;  // "en", "nl", or empty for the locale's.
};

struct StartOptions {
  std::string name;  // In the catalogue, or an exercise file.
  std::string timetable;
  std::optional<std::uint64_t> seed;
  bool paused = false;
  bool json = false;
};

Result<Exit> ShowCatalogue(const Settings& settings, bool json);
Result<Exit> ShowCourse(const Settings& settings, bool json);
Result<Exit> StartExercise(const Settings& settings, const StartOptions& options);
Result<Exit> ListExercises(const Settings& settings, bool include_ended, bool json);
Result<Exit> EndExercise(const Settings& settings, const std::string& exercise);
Result<Exit> ShowCodes(const Settings& settings, const std::string& exercise, bool json);
Result<Exit> RevokeCode(const Settings& settings, const std::string& exercise,
                        const std::string& post, bool json);
Result<Exit> ExportTimetable(const Settings& settings, const std::string& exercise,
                             const std::string& output);

// `invitation` is a seat's, an observer's or a personal code, alone or with the server's address.
// An enrolled trainee goes by the name that the class has for them.
Result<Exit> JoinSeat(const Settings& settings, const std::string& invitation,
                      const std::string& name);
// Gives one statement as the instructor; without one, opens the instructor's console.
Result<Exit> Instruct(const Settings& settings, const std::string& exercise,
                      const std::string& statement);

// A folder stands for every *.drill below it.
Result<Exit> RunDrills(const Settings& settings, const std::vector<std::string>& paths);

struct AuditOptions {
  std::string exercise;
  std::string format = "text";  // Or "csv" or "jsonl".
  std::string post;
  std::string operator_name;
  std::string element;
  std::string outcome;  // "accepted", "refused", "event" or empty.
  std::string from;
  std::string until;
  bool follow = false;
};

struct ReportOptions {
  std::string exercise;
  std::string format;  // "text", "csv", "html", or empty to go by the name of `output`.
  std::string output;
};

// A moment is a record's number or a time on the exercise's clock.
struct MomentOptions {
  std::string exercise;
  std::string moment;  // Empty for the last record.
  std::string post;
  std::string personal_code;  // For a trainee's replay of their own attempt.
  bool json = false;
};

Result<Exit> Audit(const Settings& settings, const AuditOptions& options);
Result<Exit> Verify(const Settings& settings, const std::string& exercise, const std::string& head);
Result<Exit> Report(const Settings& settings, const ReportOptions& options);
Result<Exit> Replay(const Settings& settings, const MomentOptions& options);
Result<Exit> Rewind(const Settings& settings, const MomentOptions& options);

// One exercise, or else all that ended long enough ago.
struct DeleteOptions {
  std::string exercise;
  std::optional<std::uint32_t> older_than_days;
  bool confirmed = false;
};

Result<Exit> Backup(const Settings& settings, const std::string& file);
Result<Exit> DeleteExercises(const Settings& settings, const DeleteOptions& options);
Result<Exit> ShowLogbook(const Settings& settings, bool json);

}  // namespace seinhuis::terminal
