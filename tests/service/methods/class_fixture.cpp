#include "tests/service/methods/class_fixture.h"

#include <algorithm>

namespace seinhuis::methods {
namespace {

template <typename T>
T Granted(rpc::Result<T> result) {
  if (!result) throw std::runtime_error(result.error().message);
  return std::move(*result);
}

}  // namespace

ClassTest::ClassTest()
    : room_(Granted(Call<v1::Class>("ClassService/CreateClass",
                                    Parsed<v1::CreateClassRequest>("name: 'Monday'")))
                .room()) {}

rpc::Result<v1::Trainee> ClassTest::TryToEnrol(const std::string& name, const std::string& fields) {
  auto request = Parsed<v1::EnrolRequest>(fields);
  request.set_name(name);
  auto trainee = Call<v1::Trainee>("ClassService/Enrol", request, room_.code());
  if (trainee) trainees_[name] = *trainee;
  return trainee;
}

void ClassTest::Enrol(const std::vector<std::string>& names) {
  for (const std::string& name : names) Granted(TryToEnrol(name));
}

rpc::Result<v1::Class> ClassTest::UpdateClass(const std::string& fields) {
  return Ask<v1::Class, v1::UpdateClassRequest>("UpdateClass", fields);
}

rpc::Result<v1::Trainee> ClassTest::UpdateTrainee(const std::string& name,
                                                  const std::string& fields) {
  return Ask<v1::Trainee, v1::UpdateTraineeRequest>("UpdateTrainee",
                                                    "trainee: '" + name + "' " + fields);
}

rpc::Result<v1::UpdateDeskResponse> ClassTest::UpdateDesk(const std::string& name,
                                                          const std::string& fields) {
  return Ask<v1::UpdateDeskResponse, v1::UpdateDeskRequest>("UpdateDesk", fields,
                                                            trainees_.at(name).code());
}

rpc::Result<v1::AssignResponse> ClassTest::Assign(const std::string& fields) {
  return Ask<v1::AssignResponse, v1::AssignRequest>("Assign",
                                                    "start { name: 'raalte-lesson' } " + fields);
}

v1::InstructResponse ClassTest::TellAll(const std::string& statement) {
  return Granted(
      Ask<v1::InstructResponse, v1::InstructRequest>("Instruct", "text: '" + statement + "'"));
}

void ClassTest::EndAll() {
  Granted(Ask<v1::EndAssignmentResponse, v1::EndAssignmentRequest>("EndAssignment"));
}

v1::IdentifyResponse ClassTest::PlaceOf(const std::string& name) {
  return Granted(Call<v1::IdentifyResponse>("ServerService/Identify", v1::IdentifyRequest(),
                                            trainees_.at(name).code()));
}

Latest<v1::Desk> ClassTest::DeskOf(const std::string& name) {
  return Latest<v1::Desk>(
      Open("ClassService/WatchDesk", trainees_.at(name).code(), v1::WatchDeskRequest()));
}

Latest<v1::Wall> ClassTest::Wall() {
  v1::WatchWallRequest request;
  request.set_class_id(room_.class_id());
  return Latest<v1::Wall>(Open("ClassService/WatchWall", kToken, request));
}

const v1::Tile& ClassTest::TileOf(const v1::Wall& wall, const std::string& name) {
  const auto found = std::ranges::find(wall.tiles(), name, &v1::Tile::name);
  if (found == wall.tiles().end()) throw std::runtime_error("no tile for " + name);
  return *found;
}

v1::Results ClassTest::Results(const std::string& secret) {
  return Granted(Ask<v1::Results, v1::GetResultsRequest>("GetResults", "", secret));
}

v1::Attempt ClassTest::LastAttemptOf(const std::string& name) {
  const v1::Results own = Results(trainees_.at(name).code());
  if (own.trainees(0).attempts().empty()) throw std::runtime_error("no attempt by " + name);
  return *own.trainees(0).attempts().rbegin();
}

Screen ClassTest::Sit(const std::string& name) {
  const v1::IdentifyResponse place = PlaceOf(name);
  exercise_ = place.exercise();
  codes_[place.post()] = trainees_.at(name).code();
  return Join(place.post(), "whatever the client says");
}

void ClassTest::RunBriefly(const Screen& seat) {
  do {
    Instruct("resume");
    Instruct("pause");
  } while (Audit().back().time_ms() == seat.time_ms);
}

void ClassTest::ObeyTheCoach(Screen& seat, const std::string& name) {
  Instruct("speed 400");
  Instruct("resume");
  while (true) {
    const v1::GetHintResponse hint = Granted(Call<v1::GetHintResponse>(
        "SeatService/GetHint", v1::GetHintRequest(), trainees_.at(name).code()));
    if (!hint.action().empty()) {
      Do(seat, hint.action());
      continue;
    }
    const bool any_left =
        !seat.view.trains().trains().empty() || !seat.view.next_trains().trains().empty();
    if (!any_left) return;
    const auto seen = std::pair(seat.seq, seat.time_ms);
    ASSERT_TRUE(seat.Until([&] { return std::pair(seat.seq, seat.time_ms) != seen; }));
  }
}

}  // namespace seinhuis::methods
