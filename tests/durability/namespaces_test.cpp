#include <fmt/format.h>
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "tests/durability/audit.h"

namespace seinhuis::durability {
namespace {

using Arguments = std::vector<std::string>;

// A network namespace with a home folder. It has no name, so it goes when its processes do.
class Machine {
 public:
  Machine() {
    if (holder_.ReadLine() != "made") throw std::runtime_error(holder_.Errors());
    Shell("ip link set lo up");
  }

  [[nodiscard]] pid_t pid() const { return holder_.pid(); }

  void Shell(const std::string& commands) const {
    const support::Finished shell = Run({"sh", "-ec", commands});
    if (shell.status != 0) throw std::runtime_error(commands + ": " + shell.err);
  }

  [[nodiscard]] support::Finished Run(const Arguments& arguments) const {
    return support::RunProgram(Inside(arguments), environment_);
  }

  [[nodiscard]] std::unique_ptr<support::PipedSeat> Start(const Arguments& arguments) const {
    return std::make_unique<support::PipedSeat>(Inside(arguments), environment_);
  }

 private:
  [[nodiscard]] Arguments Inside(Arguments arguments) const {
    arguments.insert(arguments.begin(), {"nsenter", "--net", "--target", std::to_string(pid())});
    return arguments;
  }

  support::Scratch home_;
  support::Environment environment_ = {{"HOME", home_.folder()},
                                       {"XDG_STATE_HOME", ""},
                                       {"SEINHUIS_SERVER", ""},
                                       {"SEINHUIS_TOKEN", ""},
                                       {"LC_ALL", "C.UTF-8"}};
  support::Process holder_{{"unshare", "--net", "sh", "-c", "echo made; exec cat"}};
};

// Three machines on a switch, with nothing set up but `--lan`.
class Classroom {
 public:
  Classroom() {
    school.Shell(
        "ip link add switch type bridge; ip address add 192.0.2.1/24 dev switch; "
        "ip link set switch up");
    Plug(box, "box", "192.0.2.2");
    Plug(hut, "hut", "192.0.2.3");
    // The kernel notices the cables a moment later, and the server offers only links that are up.
    school.Shell("until ip link show switch | grep -q 'state UP'; do :; done");
    server_ = school.Start({support::ServerProgram(), "--lan"});
    if (!server_->ReadThrough("listening")) throw std::runtime_error(server_->Errors());
  }

  [[nodiscard]] support::Finished Instructor(Arguments arguments) const {
    arguments.insert(arguments.begin(), support::ClientProgram());
    return school.Run(arguments);
  }

  Machine school;
  Machine box;
  Machine hut;

 private:
  void Plug(const Machine& machine, std::string_view cable, std::string_view address) const {
    school.Shell(fmt::format(
        "ip link add {0} type veth peer name eth0 netns {1}; ip link set {0} master switch up",
        cable, machine.pid()));
    machine.Shell(fmt::format("ip address add {}/24 dev eth0; ip link set eth0 up", address));
  }

  std::unique_ptr<support::Process> server_;
};

void Work(support::PipedSeat& seat, std::initializer_list<std::string_view> lines) {
  for (const std::string_view line : lines) {
    const std::string answer = seat.Say(line);
    if (!answer.starts_with("ok")) throw std::runtime_error(fmt::format("{}: {}", line, answer));
  }
}

TEST(NamespacesTest, ATrainPassesOverTlsThoughTheKeepersCableIsPulled) {
  if (geteuid() != 0 || support::RunProgram({"unshare", "--net", "true"}).status != 0) {
    GTEST_SKIP() << "Only root can make network namespaces.";
  }
  const Classroom room;
  const auto started =
      nlohmann::json::parse(room.Instructor({"exercise", "start", "best", "--json"}).out);
  const std::string exercise = started.at("exercise");
  const std::string invitation = started.at("invitations").at("best.Ovw");
  ASSERT_THAT(invitation, testing::MatchesRegex(".*@192\\.0\\.2\\.1:7440/[0-9a-f]{64}"));

  const std::string unpinned = invitation.substr(0, invitation.find('/'));
  const std::string client = support::ClientProgram();
  EXPECT_EQ(room.hut.Run({client, "join", unpinned + "/" + std::string(64, '0')}).status, 2);
  EXPECT_EQ(room.hut.Run({client, "join", unpinned, "--allow-plain-text"}).status, 2);

  const auto instructor = room.school.Start({client, "instruct", exercise});
  const auto signaller = room.box.Start({client, "join", started.at("invitations").at("best.T")});
  const auto keeper = room.hut.Start({client, "join", invitation});
  Work(*instructor, {"speed 100", "train 1 from Btl"});
  Work(*keeper, {"await lampje v-btl lit", "press knop medewerking-v-btl"});

  room.school.Shell("ip link set hut nomaster");
  Work(*signaller, {"set stelknop 15 reversed", "set stelknop 16 reversed",
                    "await venstertje slb-3-en-4-gesl white", "phone Ovw are you there"});
  ASSERT_TRUE(keeper->AwaitError("lost"));
  ASSERT_TRUE(instructor->AwaitError("at best.Ovw is lost"));
  room.school.Shell("ip link set hut master switch");

  ASSERT_TRUE(keeper->AwaitError("are you there")) << keeper->Errors();
  Work(*keeper, {"set bomen 1-2 closed"});
  Work(*signaller, {"await venstertje slb-1-en-2-gesl white", "set stelknop 1 L45",
                    "set stelknop 1 L90", "await venstertje sein-2 red", "set stelknop 1 L45",
                    "await sper 1 white", "set stelknop 1 normal"});
  Work(*keeper, {"await lampje v-btl dark", "set bomen 1-2 open"});
  EXPECT_EQ(room.Instructor({"verify", exercise}).status, 0);
}

}  // namespace
}  // namespace seinhuis::durability
