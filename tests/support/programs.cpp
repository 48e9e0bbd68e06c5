#include "tests/support/programs.h"

#include <nlohmann/json.hpp>
#include <stdexcept>

namespace seinhuis::support {
namespace {

// Each 127.0.0.1:PORT in `line`.
std::vector<std::string> AddressesIn(const std::string& line) {
  constexpr std::string_view kHost = "127.0.0.1:";
  std::vector<std::string> addresses;
  for (std::size_t at = 0; (at = line.find(kHost, at)) != std::string::npos; at += kHost.size()) {
    const std::size_t end = line.find_first_not_of("0123456789", at + kHost.size());
    addresses.push_back(line.substr(at, end - at));
  }
  return addresses;
}

}  // namespace

std::string ClientProgram() { return SEINHUIS_BIN "/seinhuis"; }
std::string ServerProgram() { return SEINHUIS_BIN "/seinhuis-server"; }

std::string PipedSeat::Say(std::string_view line) {
  Write(std::string(line) + "\n");
  return ReadLine().value_or("no answer; standard error has: " + Errors());
}

TestServer::TestServer(std::vector<std::string> options, Environment changes)
    : options_(std::move(options)), changes_(std::move(changes)) {
  Start();
}

Finished TestServer::Stop(int signal) {
  process_->Signal(signal);
  return process_->Wait();
}

void TestServer::Start(const std::string& program) {
  std::vector<std::string> arguments = {program,  "--db",  database(),   "--listen",
                                        address_, "--web", "127.0.0.1:0"};
  arguments.insert(arguments.end(), options_.begin(), options_.end());
  process_ = std::make_unique<Process>(arguments, environment());

  if (!process_->ReadThrough("listening")) {
    throw std::runtime_error("the server did not start: " + process_->Errors());
  }
  const std::string line = process_->ReadLine().value_or("");
  const std::vector<std::string> addresses = AddressesIn(line);
  if (addresses.size() < 2) throw std::runtime_error("no two addresses in: listening" + line);
  address_ = addresses[0];
  web_address_ = addresses[1];
}

Environment TestServer::environment() const {
  Environment environment = changes_;
  environment.insert({{"SEINHUIS_SERVER", address_},
                      {"SEINHUIS_TOKEN", std::string(kToken)},
                      {"HOME", scratch_.folder()},
                      {"XDG_STATE_HOME", ""},
                      {"LC_ALL", "C.UTF-8"}});
  return environment;
}

Finished TestServer::Client(std::vector<std::string> arguments, std::string_view input) const {
  arguments.insert(arguments.begin(), ClientProgram());
  return RunProgram(arguments, environment(), input);
}

StartedExercise TestServer::StartExercise(const std::string& name,
                                          const std::vector<std::string>& options) const {
  std::vector<std::string> arguments = {"exercise", "start", name, "--json"};
  arguments.insert(arguments.end(), options.begin(), options.end());
  const Finished start = Client(arguments);
  if (start.status != 0) throw std::runtime_error("could not start " + name + ": " + start.err);
  const nlohmann::json started = nlohmann::json::parse(start.out);
  return {started.at("exercise"), started.at("codes"), started.at("invitations"),
          started.at("observer")};
}

std::unique_ptr<PipedSeat> TestServer::Join(const std::string& code,
                                            const std::string& name) const {
  Environment trainee = environment();
  trainee["SEINHUIS_TOKEN"] = "";
  trainee["HOME"] = scratch_.PathOf("trainee");
  auto seat = std::make_unique<PipedSeat>(
      std::vector<std::string>{ClientProgram(), "join", code, "--name", name}, trainee);
  if (const std::string answer = seat->Say("who"); !answer.starts_with("ok")) {
    throw std::runtime_error("could not join: " + answer);
  }
  return seat;
}

}  // namespace seinhuis::support
