#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What tests and benchmarks share. Where a test could not go on, it throws std::runtime_error.
namespace seinhuis::support {

// No wait is meant to take this long; it only keeps a broken test from hanging.
inline constexpr std::chrono::seconds kPatience{60};

// Added to our own environment. An empty value removes the variable.
using Environment = std::map<std::string, std::string>;

struct Finished {
  int status = 0;  // The exit status, or 128 plus the signal that ended it.
  std::string out;
  std::string err;

  [[nodiscard]] std::vector<std::string> Lines() const;  // Of `out`.
};

// A child process. It is killed when this is destroyed, or when the thread that made it ends.
class Process {
 public:
  enum class Attach : std::uint8_t {
    kPipes,
    kTerminal,  // Standard input and output are a pseudo-terminal of 80 by 24.
  };

  // The program, `arguments[0]`, is looked for in PATH.
  explicit Process(const std::vector<std::string>& arguments, const Environment& environment = {},
                   Attach attach = Attach::kPipes);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  [[nodiscard]] pid_t pid() const { return pid_; }

  // To its standard input; dropped if it no longer reads.
  void Write(std::string_view bytes) const;

  // Standard output up to and including the next `text`; nothing if it ends or stays silent first.
  std::optional<std::string> ReadThrough(std::string_view text,
                                         std::chrono::milliseconds patience = kPatience);
  // Likewise the next line, without its end.
  std::optional<std::string> ReadLine(std::chrono::milliseconds patience = kPatience);

  // Standard error so far.
  [[nodiscard]] std::string Errors() const;
  // Whether standard error holds `text`, now or in time.
  [[nodiscard]] bool AwaitError(std::string_view text,
                                std::chrono::milliseconds patience = kPatience) const;

  void Signal(int signal) const;
  void CloseInput();
  // Waits for it to end. `out` is what had not been read yet.
  Finished Wait(std::chrono::milliseconds patience = kPatience);

 private:
  // False at the end of the output, or at the deadline.
  bool ReadMore(std::chrono::steady_clock::time_point deadline);

  pid_t pid_ = 0;  // 0 once it has been waited for.
  int input_ = -1;
  int output_ = -1;
  int errors_ = -1;  // A file in memory, so that the child never blocks on it.
  std::string unread_;
};

// Runs a program to its end, with this standard input, which should be no more than a pipe holds.
Finished RunProgram(const std::vector<std::string>& arguments, const Environment& environment = {},
                    std::string_view input = "");

}  // namespace seinhuis::support
