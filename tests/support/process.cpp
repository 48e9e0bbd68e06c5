#include "tests/support/process.h"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>
#include <thread>
#include <utility>

#include "proto/common/text/words.h"

namespace seinhuis::support {
namespace {

using Clock = std::chrono::steady_clock;
using Buffer = std::array<char, 65536>;

int Checked(int result, const char* what) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), what);
  return result;
}

std::vector<std::string> Merged(const Environment& changes) {
  std::vector<std::string> entries;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string text = *entry;
    if (!changes.contains(text.substr(0, text.find('=')))) entries.push_back(text);
  }
  for (const auto& [name, value] : changes) {
    if (!value.empty()) entries.emplace_back(name).append("=").append(value);
  }
  return entries;
}

std::vector<char*> Pointers(const std::vector<std::string>& strings) {
  std::vector<char*> pointers(strings.size() + 1);
  for (std::size_t i = 0; i < strings.size(); ++i) {
    pointers[i] = const_cast<char*>(strings[i].c_str());
  }
  return pointers;
}

// Each is {the end to read, the end to write}.
struct Plumbing {
  std::array<int, 2> input{};
  std::array<int, 2> output{};
};

Plumbing Plumb(Process::Attach attach) {
  Plumbing ends;
  if (attach == Process::Attach::kPipes) {
    Checked(pipe2(ends.input.data(), O_CLOEXEC), "pipe");
    Checked(pipe2(ends.output.data(), O_CLOEXEC), "pipe");
    return ends;
  }
  int ours = -1;
  int theirs = -1;
  const winsize size{.ws_row = 24, .ws_col = 80};
  Checked(openpty(&ours, &theirs, nullptr, nullptr, &size), "openpty");
  const auto copy = [](int end) { return Checked(fcntl(end, F_DUPFD_CLOEXEC, 0), "dup"); };
  ends = {.input = {copy(theirs), copy(ours)}, .output = {copy(ours), copy(theirs)}};
  close(ours);
  close(theirs);
  return ends;
}

}  // namespace

std::vector<std::string> Finished::Lines() const { return Split(out, "\n"); }

Process::Process(const std::vector<std::string>& arguments, const Environment& environment,
                 Attach attach) {
  std::signal(SIGPIPE, SIG_IGN);
  const std::vector<std::string> variables = Merged(environment);
  const std::vector<char*> argv = Pointers(arguments);
  const std::vector<char*> envp = Pointers(variables);
  const Plumbing ends = Plumb(attach);
  errors_ = Checked(memfd_create("stderr", MFD_CLOEXEC), "memfd_create");

  pid_ = Checked(fork(), "fork");
  if (pid_ == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    std::signal(SIGPIPE, SIG_DFL);
    dup2(ends.input[0], STDIN_FILENO);
    dup2(ends.output[1], STDOUT_FILENO);
    dup2(errors_, STDERR_FILENO);
    execvpe(argv[0], argv.data(), envp.data());
    _exit(127);
  }
  close(ends.input[0]);
  close(ends.output[1]);
  input_ = ends.input[1];
  output_ = ends.output[0];
}

Process::~Process() {
  Signal(SIGKILL);
  if (pid_ != 0) waitpid(pid_, nullptr, 0);
  CloseInput();
  close(output_);
  close(errors_);
}

void Process::Write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = write(input_, bytes.data(), bytes.size());
    if (written < 0) return;
    bytes.remove_prefix(written);
  }
}

bool Process::ReadMore(Clock::time_point deadline) {
  const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
  pollfd wanted{.fd = output_, .events = POLLIN};
  if (left.count() < 0 || poll(&wanted, 1, static_cast<int>(left.count())) <= 0) return false;
  Buffer buffer;
  const ssize_t size = read(output_, buffer.data(), buffer.size());
  if (size > 0) unread_.append(buffer.data(), size);
  return size > 0;
}

std::optional<std::string> Process::ReadThrough(std::string_view text,
                                                std::chrono::milliseconds patience) {
  const Clock::time_point deadline = Clock::now() + patience;
  while (unread_.find(text) == std::string::npos) {
    if (!ReadMore(deadline)) return std::nullopt;
  }
  std::string read = unread_.substr(0, unread_.find(text) + text.size());
  unread_.erase(0, read.size());
  return read;
}

std::optional<std::string> Process::ReadLine(std::chrono::milliseconds patience) {
  std::optional<std::string> line = ReadThrough("\n", patience);
  if (line) line->pop_back();
  return line;
}

std::string Process::Errors() const {
  std::string text;
  Buffer buffer;
  while (true) {
    const ssize_t size =
        pread(errors_, buffer.data(), buffer.size(), static_cast<off_t>(text.size()));
    if (size <= 0) return text;
    text.append(buffer.data(), size);
  }
}

bool Process::AwaitError(std::string_view text, std::chrono::milliseconds patience) const {
  const Clock::time_point deadline = Clock::now() + patience;
  while (Errors().find(text) == std::string::npos) {
    if (Clock::now() > deadline) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(10));  // A file cannot be waited on.
  }
  return true;
}

void Process::Signal(int signal) const {
  if (pid_ != 0) kill(pid_, signal);
}

void Process::CloseInput() {
  if (input_ >= 0) close(std::exchange(input_, -1));
}

Finished Process::Wait(std::chrono::milliseconds patience) {
  if (pid_ == 0) throw std::logic_error("this process has been waited for already");
  const Clock::time_point deadline = Clock::now() + patience;
  while (ReadMore(deadline)) {
  }
  if (Clock::now() >= deadline) Signal(SIGKILL);
  int status = 0;
  waitpid(std::exchange(pid_, 0), &status, 0);
  return {.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
          .out = std::exchange(unread_, {}),
          .err = Errors()};
}

Finished RunProgram(const std::vector<std::string>& arguments, const Environment& environment,
                    std::string_view input) {
  Process process(arguments, environment);
  process.Write(input);
  process.CloseInput();
  return process.Wait();
}

}  // namespace seinhuis::support
