#include <sched.h>
#include <sys/mount.h>
#include <sys/resource.h>

#include <filesystem>
#include <fstream>

#include "tests/durability/audit.h"

namespace seinhuis::durability {
namespace {

// Exercises that keep trying to write, on a disk that fills up.
class ReserveTest : public testing::Test {
 protected:
  void TearDown() override {
    signallers_.clear();
    if (mounted_) ::umount2(server_.scratch().folder().c_str(), MNT_DETACH);
  }

  // Only this thread and the programs that it starts see it.
  bool MoveToDiskOf(const std::string& size) {
    server_.Stop();
    mounted_ = ::unshare(CLONE_NEWNS) == 0 &&
               ::mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0 &&
               ::mount("tmpfs", server_.scratch().folder().c_str(), "tmpfs", 0,
                       ("size=" + size).c_str()) == 0;
    if (mounted_) server_.Start();
    return mounted_;
  }

  void StartExercises() {
    for (int count = 0; count < 3; ++count) {
      exercises_.push_back(server_.StartExercise("best"));
      signallers_.push_back(
          server_.Join(exercises_.back().codes.at("best.T"), "Signaller" + std::to_string(count)));
    }
  }

  // As another program would.
  void TakeAllRoom() const {
    std::ofstream filler(server_.scratch().PathOf("filler"), std::ios::app);
    while (filler << std::string(4096, 'x') << std::flush) {
    }
  }

  void WorkUntilItFails() const {
    for (const auto& signaller : signallers_) {
      std::string answer = "ok";
      while (answer.starts_with("ok")) answer = signaller->Say(kLongCall);
      ASSERT_THAT(answer, testing::HasSubstr("the disk is full"));
    }
  }

  void KeepTrying(std::size_t exercise) const {
    for (int call = 0; call < 200; ++call) signallers_[exercise]->Write(kLongCall + "\n");
  }

  void Succeeds(const std::vector<std::string>& arguments) const {
    const support::Finished finished = server_.Client(arguments);
    EXPECT_EQ(finished.status, 0) << testing::PrintToString(arguments) << finished.err;
  }

  void RevokeAndEnd(std::size_t exercise) const {
    const support::StartedExercise& started = exercises_[exercise];
    KeepTrying(exercise);
    Succeeds({"exercise", "revoke", started.id, "best.Ovw"});
    EXPECT_EQ(server_.Client({"join", started.codes.at("best.Ovw")}).status, 1);
    Succeeds({"exercise", "end", started.id});
    EXPECT_TRUE(Verifies(server_, started.id));
  }

  inline static const std::string kLongCall = "phone Ovw " + std::string(150, 'x');

  support::TestServer server_;
  bool mounted_ = false;
  std::vector<support::StartedExercise> exercises_;
  std::vector<std::unique_ptr<support::PipedSeat>> signallers_;
};

TEST_F(ReserveTest, RevokingAndEndingWorkAtALimitOnFileSize) {
  StartExercises();
  const rlimit limit{1 << 20, RLIM_INFINITY};
  ASSERT_EQ(prlimit(server_.process().pid(), RLIMIT_FSIZE, &limit, nullptr), 0);
  ASSERT_NO_FATAL_FAILURE(WorkUntilItFails());
  RevokeAndEnd(0);
}

TEST_F(ReserveTest, RevokingEndingBackingUpAndDeletingWorkOnAFullDiskAgainAndAgain) {
  if (!MoveToDiskOf("16m")) GTEST_SKIP() << "mounting a small disk takes root";
  StartExercises();
  const support::Scratch elsewhere;
  for (std::size_t exercise = 0; exercise < 2; ++exercise) {
    const std::string id = exercises_.front().id;
    TakeAllRoom();
    ASSERT_NO_FATAL_FAILURE(WorkUntilItFails());
    RevokeAndEnd(0);
    TakeAllRoom();
    Succeeds({"backup", elsewhere.PathOf(id)});
    Succeeds({"exercise", "delete", id, "--yes"});
    EXPECT_EQ(support::RunProgram({"grep", "-rqa", "Signaller" + std::to_string(exercise),
                                   server_.scratch().folder()})
                  .status,
              1);
    exercises_.erase(exercises_.begin());
    signallers_.erase(signallers_.begin());

    std::filesystem::remove(server_.scratch().PathOf("filler"));
    EXPECT_THAT(signallers_.back()->Say("phone Ovw room again"), IsOk());
  }
  server_.Stop(SIGKILL);
  server_.Start();
  EXPECT_EQ(CountRecords(server_, exercises_.back().id, "accepted", "room again"), 2);
}

}  // namespace
}  // namespace seinhuis::durability
