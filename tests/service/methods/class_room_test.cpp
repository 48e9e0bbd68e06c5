#include <filesystem>
#include <fstream>
#include <iterator>

#include "db/sqlite/connection.h"
#include "server/service/classes/enrolment.h"
#include "tests/service/methods/class_fixture.h"

namespace seinhuis::methods {
namespace {

using ::testing::Not;

class ClassRoomTest : public ClassTest {
 protected:
  Code Identify(const std::string& secret) {
    return CodeOf(
        Call<v1::IdentifyResponse>("ServerService/Identify", v1::IdentifyRequest(), secret));
  }

  // The database, its log, and whatever else lies beside them.
  std::string AllStoredBytes() {
    std::string bytes;
    for (const auto& file : std::filesystem::directory_iterator(
             std::filesystem::path(options_.database).parent_path())) {
      std::ifstream in(file.path(), std::ios::binary);
      const std::size_t before = bytes.size();
      bytes.resize(before + file.file_size());
      in.read(bytes.data() + before, static_cast<std::streamsize>(file.file_size()));
    }
    return bytes;
  }

  std::string Report() {
    return Call<v1::File>("AuditService/Report", About<v1::ReportRequest>()).value().content();
  }
};

TEST_F(ClassRoomTest, OneShortCodeLetsEverybodyEnrol) {
  EXPECT_THAT(room_.code(), ::testing::MatchesRegex("[0-9a-z]{4}-[0-9a-z]{4}"));
  EXPECT_EQ(room_.link(), "http://classroom.example/#room=" + room_.code());
  EXPECT_EQ(room_.address(), "classroom.example/" + room_.code());
  Latest<v1::Room> projector(Open("ClassService/WatchRoom", room_.code(), v1::WatchRoomRequest()));

  Enrol({"Zoë", "anna", "Émile", "Cursist 10", "Cursist 9"});
  const auto desk = DeskOf("anna");
  projector.Until([](const v1::Room& room) { return room.enrolled() == 5 && room.present() == 1; });
  std::vector<std::string> names;
  const v1::Class roster = UpdateClass("").value();
  for (const v1::Trainee& trainee : roster.trainees()) names.push_back(trainee.name());
  EXPECT_THAT(names, ElementsAre("anna", "Cursist 9", "Cursist 10", "Émile", "Zoë"));
}

TEST_F(ClassRoomTest, TwoPeopleCannotHoldOneName) {
  Enrol({"Anna de Vries", "René", "Rene"});
  for (const std::string same :
       {"anna de vries", " Anna  de Vries ", "Аnna de Vries", "Rene\u0301"}) {
    EXPECT_EQ(CodeOf(TryToEnrol(same)), Code::kAlreadyExists) << same;
  }
  EXPECT_EQ(CodeOf(UpdateTrainee("Rene", "name: 'RENÉ'")), Code::kAlreadyExists);
  EXPECT_EQ(UpdateTrainee("René", "name: 'RENÉ'").value().name(), "RENÉ");
  for (const std::string unfit : {"", "  ", "Robot", "instructeur", "a\nb"}) {
    EXPECT_EQ(CodeOf(TryToEnrol(unfit)), Code::kInvalidArgument) << unfit;
  }
  EXPECT_THAT(TryToEnrol("Rene", "language: 'nl'").error().message, HasSubstr("die naam al"));
}

TEST_F(ClassRoomTest, AnEnrolmentWhoseAnswerWasLostIsAnsweredAgain) {
  const std::string request = "request_id: '0123456789abcdef'";
  const std::string code = TryToEnrol("Anna", request).value().code();
  Crash();
  ASSERT_TRUE(UpdateClass("open: false"));
  EXPECT_EQ(TryToEnrol("Anna", request).value().code(), code);
  ASSERT_TRUE(UpdateTrainee("Anna", "replace_code: true"));
  EXPECT_FALSE(TryToEnrol("Anna", request));
}

TEST_F(ClassRoomTest, AClosedDoorOrANewCodeKeepsOnlyNewcomersOut) {
  Enrol({"Anna"});
  ASSERT_TRUE(UpdateClass("open: false"));
  EXPECT_EQ(CodeOf(TryToEnrol("Bram")), Code::kFailedPrecondition);
  const v1::Room replaced = UpdateClass("open: true replace_code: true").value().room();
  EXPECT_EQ(CodeOf(TryToEnrol("Bram")), Code::kUnauthenticated);
  Crash();
  EXPECT_EQ(Identify(room_.code()), Code::kUnauthenticated);
  room_ = replaced;
  EXPECT_TRUE(TryToEnrol("Bram"));
  EXPECT_EQ(DeskOf("Anna")->class_name(), "Monday");
}

TEST_F(ClassRoomTest, AReplacedCodeOrARemovalPutsItsHolderOut) {
  Enrol({"Anna", "Bram"});
  ASSERT_TRUE(Assign());
  auto desk = DeskOf("Anna");
  Screen seat = Sit("Anna");
  const std::string old_code = trainees_["Anna"].code();
  trainees_["Anna"] = UpdateTrainee("Anna", "replace_code: true").value();
  EXPECT_EQ(desk.End().code, Code::kUnauthenticated);
  EXPECT_EQ(seat.End().code, Code::kAborted);
  EXPECT_EQ(Identify(old_code), Code::kUnauthenticated);
  EXPECT_EQ(Sit("Anna").joined.exercise(), seat.joined.exercise());

  EXPECT_THAT(UpdateTrainee("Bram", "removed: true").value().code(), IsEmpty());
  EXPECT_EQ(Identify(trainees_["Bram"].code()), Code::kUnauthenticated);
  EXPECT_EQ(Wall()->tiles_size(), 1);
  ASSERT_TRUE(UpdateTrainee("Bram", "removed: false"));
  EXPECT_TRUE(DeskOf("Bram")->has_crew());
}

TEST_F(ClassRoomTest, AClassHasItsLimit) {
  for (std::size_t i = 0; i < classes::kMostTrainees; ++i) Enrol({"No. " + std::to_string(i)});
  EXPECT_THAT(TryToEnrol("One more").error().message, HasSubstr("full"));
  ASSERT_TRUE(UpdateTrainee("No. 7", "removed: true"));
  EXPECT_TRUE(TryToEnrol("One more"));
  EXPECT_THAT(UpdateTrainee("No. 7", "removed: false").error().message, HasSubstr("full"));
}

TEST_F(ClassRoomTest, ATraineeWhoFloodsIsRefusedAndOthersAreNot) {
  Enrol({"Anna", "Bram"});
  while (UpdateDesk("Anna", "hand_raised: false")) {
  }
  EXPECT_TRUE(UpdateDesk("Bram", "hand_raised: true"));
}

TEST_F(ClassRoomTest, AllThatIsShownHasTheNameAndNothingThatIsStored) {
  Enrol({"Quirijn <b>"});
  ASSERT_TRUE(Assign());
  Screen seat = Sit("Quirijn <b>");
  EXPECT_EQ(seat.joined.name(), "Quirijn <b>");
  Do(seat, "phone Hno Hier Quirijn <b>, hoort u mij?");
  ASSERT_TRUE(UpdateTrainee("Quirijn <b>", "name: 'Q. <b>'"));

  EXPECT_THAT(Actions("operator_name: 'q. <B>'"),
              ElementsAre("Q. <b>: joined", "Q. <b>: phone Hno Hier Q. <b>, hoort u mij?"));
  EXPECT_THAT(Report(), HasSubstr("Q. <b>"));
  const auto page =
      Call<v1::File>("AuditService/Report", About<v1::ReportRequest>("format: FORMAT_HTML"));
  EXPECT_THAT(page.value().content(), ::testing::AllOf(HasSubstr("Q. "), Not(HasSubstr("Q. <b>"))));
  EXPECT_THAT(page.value().content(), Not(HasSubstr("trainee:")));
}

TEST_F(ClassRoomTest, ForgettingLeavesNoByteOfTheNameAndEveryChainVerifies) {
  Enrol({"Xanthippe", "Bartholomeus"});
  ASSERT_TRUE(Assign("crew: 2"));
  Screen other = Sit("Bartholomeus");
  Screen seat = Sit("Xanthippe");
  Do(other, "phone Nvd Vraag het XANTHIPPE maar");
  Do(seat, "phone T Met Xanthippe");
  TellAll("message all Goed zo, Xanthippe!");
  RunBriefly(seat);
  EndAll();
  for (const std::string name : {"Xanthippe", "Bartholomeus"}) {
    ASSERT_TRUE((Ask<v1::Attempt, v1::ReviewAttemptRequest>(
        "ReviewAttempt", "trainee: '" + name + "' attempt: '" + exercise_ +
                             "' review { kind: KIND_REMARK text: 'Xanthippe deed het voor' }")));
  }
  ASSERT_TRUE(UpdateTrainee("Xanthippe", "name: 'Xanthippe Zwartjes'"));
  EXPECT_EQ(LastAttemptOf("Bartholomeus").reviews(0).text(), "Xanthippe Zwartjes deed het voor");
  Restart();  // So that the name has been in the database's own file too.
  ASSERT_NE(AllStoredBytes().find("Xanthippe"), std::string::npos);

  ASSERT_TRUE(
      (Ask<v1::ForgetResponse, v1::ForgetRequest>("Forget", "trainee: 'Xanthippe Zwartjes'")));
  const std::string bytes = AllStoredBytes();
  for (const char* trace : {"Xanthippe", "XANTHIPPE", "Zwartjes"}) {
    EXPECT_EQ(bytes.find(trace), std::string::npos) << trace;
  }
  EXPECT_NE(bytes.find("Bartholomeus"), std::string::npos);
  EXPECT_EQ(
      Call<v1::VerifyResponse>("AuditService/Verify", About<v1::VerifyRequest>()).value().fault(),
      "");
  EXPECT_THAT(Actions(), Contains("(forgotten): joined"));
  EXPECT_THAT(Report(), HasSubstr("(forgotten)"));
  EXPECT_EQ(Results().trainees_size(), 1);
  EXPECT_EQ(Identify(trainees_["Xanthippe"].code()), Code::kUnauthenticated);
  EXPECT_TRUE(TryToEnrol("Xanthippe"));
}

TEST_F(ClassRoomTest, ADatabaseFromBeforeClassesKeepsItsExercisesAndTakesAClass) {
  StartExercise("raalte");
  Do(Join("raalte.T"), "block 18");
  StopServer();
  ASSERT_TRUE(db::Connection::Open(options_.database, db::Connection::Access::kWrite)
                  ->Script("DROP TABLE classes; DROP TABLE names; DROP TABLE attempts; "
                           "DROP TABLE class_exercises; PRAGMA user_version = 2"));
  StartServer();
  EXPECT_THAT(Actions(), Contains("Anna: block 18"));
  room_ = Call<v1::Class>("ClassService/CreateClass", Parsed<v1::CreateClassRequest>("name: 'New'"))
              .value()
              .room();
  Enrol({"Bram"});
  Restart();
  EXPECT_EQ(DeskOf("Bram")->class_name(), "New");
}

TEST_F(ClassRoomTest, DeletingAClassEndsItsExercisesAndForgetsEverybody) {
  Enrol({"Xanthippe"});
  ASSERT_TRUE(Assign());
  Screen seat = Sit("Xanthippe");
  auto wall = Wall();
  ASSERT_TRUE((Ask<v1::DeleteClassResponse, v1::DeleteClassRequest>("DeleteClass")));
  EXPECT_EQ(wall.End().code, Code::kNotFound);
  EXPECT_EQ(AllStoredBytes().find("Xanthippe"), std::string::npos);
  EXPECT_EQ(Identify(room_.code()), Code::kUnauthenticated);
  Restart();
  EXPECT_THAT(Call<v1::ListResponse>("ExerciseService/List", v1::ListRequest()).value().exercises(),
              IsEmpty());
  EXPECT_EQ(CodeOf(UpdateClass("")), Code::kNotFound);
}

}  // namespace
}  // namespace seinhuis::methods
