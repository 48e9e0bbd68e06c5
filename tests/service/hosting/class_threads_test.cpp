#include <gmock/gmock.h>

#include <latch>
#include <set>
#include <thread>
#include <vector>

#include "seinhuis/v1/class.pb.h"
#include "seinhuis/v1/seat.pb.h"
#include "server/service/methods/service.h"
#include "tests/service/hosting/frame_client.h"
#include "tests/support/scratch.h"

namespace seinhuis::methods {
namespace {

class ClassThreadsTest : public ::testing::Test {
 protected:
  static constexpr const char* kInstructor = "token";
  static constexpr int kTrainees = 8;

  template <typename Response>
  Response Ask(const std::string& method, const std::string& secret,
               const google::protobuf::Message& request) {
    FrameClient client(*service_);
    client.Open(1, method, secret, request);
    return client.Next<Response>(1);
  }

  template <typename Request>
  [[nodiscard]] Request AboutTheClass() const {
    Request request;
    request.set_class_id(room_.class_id());
    return request;
  }

  // Enrols, works for a moment, and returns the attempt once the instructor has ended it.
  v1::Attempt TakePart(const std::string& name, std::latch& worked) {
    v1::EnrolRequest enrolment;
    enrolment.set_name(name);
    const std::string code = Ask<v1::Trainee>("ClassService/Enrol", room_.code(), enrolment).code();
    FrameClient desk(*service_);
    desk.Open(1, "ClassService/WatchDesk", code, v1::WatchDeskRequest());
    while (!desk.Next<v1::Desk>(1).has_crew()) {
    }

    FrameClient seat(*service_);
    seat.Open(1, "SeatService/Join", code, v1::JoinRequest());
    v1::ActRequest call;
    call.set_connection(seat.Next<v1::Update>(1).joined().connection());
    call.set_text("phone Hno This is " + name);
    Ask<v1::ActResponse>("SeatService/Act", code, call);
    v1::UpdateDeskRequest ready;
    ready.set_ready(true);
    Ask<v1::UpdateDeskResponse>("ClassService/UpdateDesk", code, ready);
    const std::int64_t start = seat.Next<v1::Update>(1).time_ms();
    while (seat.Next<v1::Update>(1).time_ms() == start) {
    }
    worked.count_down();

    v1::Desk latest;
    while (!(latest = desk.Next<v1::Desk>(1)).has_attempt()) {
    }
    return latest.attempt();
  }

  support::Scratch scratch_;
  std::unique_ptr<Service> service_ =
      Service::Start({scratch_.PathOf("seinhuis.db"), kInstructor, "stations"}).value();
  v1::Room room_;
};

TEST_F(ClassThreadsTest, ThoseWhoEnrolWhileALessonIsAssignedEachGetOneCopyAndOneMark) {
  v1::CreateClassRequest creation;
  creation.set_name("Monday");
  room_ = Ask<v1::Class>("ClassService/CreateClass", kInstructor, creation).room();
  FrameClient wall(*service_);
  wall.Open(1, "ClassService/WatchWall", kInstructor, AboutTheClass<v1::WatchWallRequest>());

  std::latch worked(kTrainees);
  std::vector<v1::Attempt> attempts(kTrainees);
  std::vector<std::jthread> trainees;
  trainees.reserve(kTrainees);
  for (int i = 0; i < kTrainees; ++i) {
    trainees.emplace_back(
        [&, i] { attempts[i] = TakePart("Trainee " + std::to_string(i), worked); });
  }
  auto lesson = AboutTheClass<v1::AssignRequest>();
  lesson.mutable_start()->set_name("raalte-lesson");
  Ask<v1::AssignResponse>("ClassService/Assign", kInstructor, lesson);
  worked.wait();
  Ask<v1::EndAssignmentResponse>("ClassService/EndAssignment", kInstructor,
                                 AboutTheClass<v1::EndAssignmentRequest>());
  trainees.clear();

  std::set<std::string> exercises;
  for (const v1::Attempt& attempt : attempts) exercises.insert(attempt.exercise());
  EXPECT_THAT(exercises, ::testing::SizeIs(kTrainees));
  const auto results = Ask<v1::Results>("ClassService/GetResults", kInstructor,
                                        AboutTheClass<v1::GetResultsRequest>());
  ASSERT_EQ(results.trainees_size(), kTrainees);
  for (const v1::TraineeResults& one : results.trainees()) EXPECT_EQ(one.attempts_size(), 1);
}

}  // namespace
}  // namespace seinhuis::methods
