#pragma once

#include <csignal>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tests/support/process.h"
#include "tests/support/scratch.h"

// The built programs, run as a user runs them.
namespace seinhuis::support {

[[nodiscard]] std::string ClientProgram();
[[nodiscard]] std::string ServerProgram();

struct StartedExercise {
  std::string id;
  std::map<std::string, std::string> codes;        // By post.
  std::map<std::string, std::string> invitations;  // By post.
  std::string observer_code;
};

// `seinhuis join` with piped input.
class PipedSeat : public Process {
 public:
  using Process::Process;

  // Sends a line, and returns the line that answers it.
  std::string Say(std::string_view line);
};

// `seinhuis-server` on loopback ports, a database and a home folder of its own.
class TestServer {
 public:
  static constexpr std::string_view kToken = "token-of-the-test-instructor";

  // Starts it, with these further options and changes to `environment()`.
  explicit TestServer(std::vector<std::string> options = {}, Environment changes = {});

  Finished Stop(int signal = SIGTERM);
  // After `Stop`: starts it again on the same database and gRPC port.
  void Start(const std::string& program = ServerProgram());

  [[nodiscard]] Process& process() { return *process_; }
  [[nodiscard]] const Scratch& scratch() const { return scratch_; }
  [[nodiscard]] std::string database() const { return scratch_.PathOf("seinhuis.db"); }
  [[nodiscard]] const std::string& address() const { return address_; }  // HOST:PORT
  [[nodiscard]] const std::string& web_address() const { return web_address_; }
  // Points a client at this server, as its instructor.
  [[nodiscard]] Environment environment() const;

  // Runs `seinhuis ARGUMENTS` as the instructor.
  Finished Client(std::vector<std::string> arguments, std::string_view input = "") const;
  // `seinhuis exercise start NAME OPTIONS`
  [[nodiscard]] StartedExercise StartExercise(const std::string& name,
                                              const std::vector<std::string>& options = {}) const;
  // `seinhuis join CODE --name NAME` without the token. Returns once it has joined.
  [[nodiscard]] std::unique_ptr<PipedSeat> Join(const std::string& code,
                                                const std::string& name = "trainee") const;

 private:
  Scratch scratch_;
  std::vector<std::string> options_;
  Environment changes_;
  std::string address_ = "127.0.0.1:0";
  std::string web_address_;
  std::unique_ptr<Process> process_;
};

}  // namespace seinhuis::support
