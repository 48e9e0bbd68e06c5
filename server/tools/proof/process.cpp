#include "server/tools/proof/process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "proto/common/text/words.h"

namespace seinhuis::proof {
namespace {

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { Close(); }

  [[nodiscard]] int get() const { return number_; }
  void Close() {
    if (number_ >= 0) close(number_);
    number_ = -1;
  }

 private:
  int number_;
};

tl::unexpected<std::string> CannotRun(int error) {
  return tl::make_unexpected("could not be run: " + std::generic_category().message(error));
}

bool IsProgram(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) &&
         access(path.c_str(), X_OK) == 0;
}

tl::expected<pid_t, std::string> Spawn(std::vector<std::string>& command, int input, int output) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&files, output, STDERR_FILENO);
  pid_t child = 0;
  const int error = posix_spawn(&child, arguments[0], &files, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0) return CannotRun(error);
  return child;
}

// Everything up to the end of the file; nothing if that does not come in time.
std::optional<std::string> ReadAll(int file, std::chrono::seconds limit) {
  using std::chrono::steady_clock;
  constexpr steady_clock::duration kLongestPoll = std::chrono::hours(1);  // It takes an int.
  const auto deadline = steady_clock::now() + limit;
  std::string text;
  std::array<char, 4096> buffer{};
  for (auto now = steady_clock::now(); now < deadline; now = steady_clock::now()) {
    const auto left =
        std::chrono::ceil<std::chrono::milliseconds>(std::min(deadline - now, kLongestPoll));
    pollfd readable{.fd = file, .events = POLLIN};
    if (poll(&readable, 1, static_cast<int>(left.count())) <= 0) continue;
    const ssize_t count = read(file, buffer.data(), buffer.size());
    if (count == 0) return text;
    if (count > 0) text.append(buffer.data(), static_cast<std::size_t>(count));
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> FindProgram(const std::string& name) {
  if (name.find('/') != std::string::npos) {
    return IsProgram(name) ? std::optional(name) : std::nullopt;
  }
  const char* path = std::getenv("PATH");
  for (const std::string& folder : Split(path != nullptr ? path : "/usr/bin", ":")) {
    std::string candidate = fmt::format("{}/{}", folder, name);
    if (IsProgram(candidate)) return candidate;
  }
  return std::nullopt;
}

tl::expected<std::string, std::string> RunProgram(std::vector<std::string> command,
                                                  std::string_view input,
                                                  std::chrono::seconds limit) {
  const Descriptor file(memfd_create("input", MFD_CLOEXEC));
  if (file.get() < 0 || pwrite(file.get(), input.data(), input.size(), 0) != std::ssize(input)) {
    return CannotRun(errno);
  }
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) return CannotRun(errno);
  const Descriptor reading(ends[0]);
  Descriptor writing(ends[1]);

  const auto child = Spawn(command, file.get(), writing.get());
  if (!child) return tl::make_unexpected(child.error());
  writing.Close();
  std::optional<std::string> output = ReadAll(reading.get(), limit);
  if (!output) kill(*child, SIGKILL);
  int status = 0;
  while (waitpid(*child, &status, 0) < 0) {
    if (errno != EINTR) return CannotRun(errno);
  }

  if (!output) return tl::make_unexpected(fmt::format("gave no answer in {} s", limit.count()));
  if (WIFSIGNALED(status)) {
    return tl::make_unexpected(fmt::format("was ended by signal {}", WTERMSIG(status)));
  }
  if (status != 0) {
    return tl::make_unexpected(fmt::format("ended with status {}", WEXITSTATUS(status)));
  }
  return std::move(*output);
}

}  // namespace seinhuis::proof
