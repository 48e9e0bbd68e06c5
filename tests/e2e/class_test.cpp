// An instructor runs a class from the terminal.

#include <filesystem>

#include "tests/e2e/class_fixture.h"

namespace seinhuis::support {
namespace {

using ::testing::SizeIs;

class ClassTest : public ClassFixture {
 protected:
  // A lesson in which the trainee only tries a knob that is locked. Returns its exercise.
  std::string MakeAnAttempt(const Enrolled& trainee, std::vector<std::string> options = {}) const {
    options.insert(options.begin(), {OneTrain(), "--trainee", trainee.id});
    std::string exercise = Assign(options).at(0);
    EXPECT_THAT(AsTrainee({"join", trainee.code}, "set stelknop 1 L90\n").out,
                StartsWith("refused: "));
    Output({"class", "end", "Monday"});
    return exercise;
  }

  [[nodiscard]] std::vector<std::string> FilesHolding(std::string_view text) const {
    std::vector<std::string> names;
    const Scratch& folder = server_.scratch();
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.folder())) {
      const std::string name = entry.path().lexically_relative(folder.folder());
      if (entry.is_regular_file() && folder.Read(name).find(text) != std::string::npos) {
        names.push_back(name);
      }
    }
    return names;
  }
};

TEST_F(ClassTest, TraineesEnrolByTheRoomsCodeOrItsInvitation) {
  const std::string code = room_.at("code");
  EXPECT_THAT(room_.at("link").get<std::string>(), AllOf(StartsWith("http"), HasSubstr(code)));
  const Enrolled anna = Enrol("Anna");

  Environment elsewhere = AtHome();
  elsewhere["SEINHUIS_SERVER"] = "";
  const Finished zoe =
      RunProgram({ClientProgram(), "enrol", room_.at("invitation"), "--name", "Zoë"}, elsewhere);
  EXPECT_THAT(zoe.out, AllOf(StartsWith("Zoë has the personal code"), HasSubstr("seinhuis join ")));

  EXPECT_THAT(Output({"class", "codes", "Monday"}),
              AllOf(HasSubstr(code), HasSubstr(anna.code), HasSubstr("Zoë")));
  EXPECT_EQ(Json({"class", "codes", "Monday", "Anna"}).at("code"), anna.code);
  EXPECT_THAT(Json({"class", "list"}).at(0).at("trainees"), SizeIs(2));

  // Each of these characters takes two columns.
  Enrol("李明");
  EXPECT_THAT(Output({"class", "show", "Monday"}),
              AllOf(HasSubstr("\nAnna     absent"), HasSubstr("\n李明     absent")));
}

TEST_F(ClassTest, TheCourseIsListedAndATraineeMayBeLetChooseFromIt) {
  const nlohmann::json first = Json({"course"}).at("lessons").at(0);
  EXPECT_EQ(first.at("post"), "raalte.T");
  const std::string lesson = first.at("exercise");
  EXPECT_THAT(Output({"course"}), HasSubstr(lesson));

  const Enrolled anna = Enrol("Anna");
  Assign({OneTrain()});
  const std::string choice = "lesson " + lesson + "\n";
  EXPECT_THAT(AsTrainee({"join", anna.code}, choice).out, HasSubstr("the instructor chooses"));
  Output({"class", "go-on-alone", "Monday", "on"});
  AsTrainee({"join", anna.code}, choice);
  EXPECT_THAT(TileOf(anna).at("exercise").get<std::string>(), ::testing::StartsWith(lesson));
}

TEST_F(ClassTest, EachSlipGetsItsReasonAndExitStatus) {
  const std::string room = room_.at("code");
  const Enrolled anna = Enrol("Anna");

  EXPECT_THAT(AsTrainee({"enrol", room, "--name", "anna"}), Fails(1, "name"));
  EXPECT_THAT(AsTrainee({"enrol", "aaaa-aaaa", "--name", "Bram"}),
              Fails(1, "no room has that code"));
  EXPECT_THAT(AsTrainee({"enrol", anna.code, "--name", "Bram"}), Fails(1, "not a room's code"));
  EXPECT_THAT(AsTrainee({"enrol", room}), Fails(2, "--name"));
  EXPECT_THAT(AsTrainee({"enrol", room_.at("link"), "--name", "Bram"}), Fails(2, "browser"));
  EXPECT_THAT(AsTrainee({"enrol", room_.at("address"), "--name", "Bram"}), Fails(2, "browser"));
  EXPECT_THAT(AsTrainee({"join", room}), Fails(1, "seinhuis enrol " + room));
  EXPECT_THAT(AsTrainee({"join", anna.code}), Fails(1, "no place yet"));
  EXPECT_THAT(AsTrainee({"results", room}), Fails(1, "personal code"));
  EXPECT_THAT(AsTrainee({"class", "results", "Monday"}), Fails(1, "token"));

  EXPECT_THAT(server_.Client({"class", "create", "Monday"}), Fails(1, "class"));
  EXPECT_THAT(server_.Client({"class", "assign", "Tuesday", "best"}), Fails(1, "class"));
  EXPECT_THAT(server_.Client({"class", "assign", "Monday", "bset"}), Fails(1, "best"));
  EXPECT_THAT(server_.Client({"class", "assign", "Monday", "best", "--crew", "0"}),
              Fails(2, "--crew"));
  EXPECT_THAT(server_.Client({"class", "results", "Monday", "--format", "pdf"}), Fails(2, "xlsx"));
  EXPECT_THAT(server_.Client({"class", "forget", "Monday", "Anna"}), Fails(2, "--yes"));
  EXPECT_THAT(server_.Client({"class", "forget", "Monday", "Bram", "--yes"}), Fails(1, "Bram"));
  EXPECT_THAT(server_.Client({"class", "rename", "Monday", "", "--to", "X"}), Fails(2, "empty"));
  EXPECT_THAT(server_.Client({"class", "review", "Monday", "Anna", "pass", "Well done"}),
              Fails(1, "no attempt"));
  EXPECT_THAT(server_.Client({"class", "delete", "Monday"}), Fails(2, "--yes"));
  EXPECT_EQ(TileOf(anna).at("name"), "Anna");

  server_.Stop();
  EXPECT_THAT(server_.Client({"class", "create", "Tuesday"}), Fails(2, "no server"));
}

TEST_F(ClassTest, TheInstructorKeepsTheDoorAndTheRoster) {
  const Enrolled anna = Enrol("Anna");
  Output({"class", "door", "Monday", "closed"});
  EXPECT_EQ(AsTrainee({"enrol", room_.at("code"), "--name", "Bram"}).status, 1);
  EXPECT_EQ(Json({"class", "add", "Monday", "Bram"}).at("name"), "Bram");
  Output({"class", "door", "Monday", "open"});
  Enrol("Cees");

  EXPECT_NE(Json({"class", "revoke", "Monday"}).at("code"), room_.at("code"));
  const std::string code = Json({"class", "revoke", "Monday", "Anna"}).at("code");
  EXPECT_EQ(AsTrainee({"results", anna.code}).status, 1);
  Output({"class", "rename", "Monday", "Anna", "--to", "Anne"});
  EXPECT_THAT(AsTrainee({"results", code}).out, HasSubstr("Anne"));

  Output({"class", "remove", "Monday", "Anne"});
  EXPECT_THAT(TileOf(anna), IsEmpty());
  Output({"class", "remove", "Monday", "Anne", "--undo"});
  EXPECT_THAT(TileOf(anna), Not(IsEmpty()));

  Output({"class", "rename", "Monday", "--to", "Tuesday"});
  EXPECT_THAT(Output({"class", "list"}), HasSubstr("Tuesday"));
  Output({"class", "delete", "Tuesday", "--yes"});
  EXPECT_THAT(Json({"class", "list"}), IsEmpty());
}

TEST_F(ClassTest, CrewsAreDealtMovedAndRotated) {
  const Enrolled anna = Enrol("Anna");
  const Enrolled bram = Enrol("Bram");
  const Enrolled cees = Enrol("Cees");
  EXPECT_THAT(Assign({"best-lesson"}), SizeIs(3));
  EXPECT_THAT(Assign({"best-lesson", "--crew", "2"}), SizeIs(2));
  EXPECT_THAT(Assign({"best-lesson", "--all-in-one"}), SizeIs(1));

  Output({"class", "move", "Monday", "Anna", "best.Ovw"});
  Output({"class", "move", "Monday", "Bram", "T"});
  EXPECT_THAT(Output({"class", "show", "Monday"}),
              AllOf(HasSubstr("Anna best.Ovw"), HasSubstr("Bram best.T"), HasSubstr("(looks on)")));
  const Finished watching = AsTrainee({"join", cees.code}, "trains\nset stelknop 15 reversed\n");
  EXPECT_THAT(watching.Lines(), ElementsAre(StartsWith("ok"), StartsWith("refused: ")));

  Output({"class", "rotate", "Monday"});
  EXPECT_EQ(TileOf(cees).at("looks_on"), false);
  EXPECT_NE(TileOf(anna).at("looks_on"), TileOf(bram).at("looks_on"));
}

TEST_F(ClassTest, ATraineeWorksATrainByTheirPersonalCodeAndPasses) {
  const Enrolled anna = Enrol("Anna");
  Enrol("Bram");
  Assign({OneTrain()});
  const StartedExercise lesson{.id = TileOf(anna).at("exercise")};
  // A test is slower than a signaller at this speed, which must not cost it the mark.
  EXPECT_THAT(Output({"class", "rubric", "Monday", "--pass-mark", "0", "--least-right", "50"}),
              ::testing::ContainsRegex("--least-right +50 "));
  Output({"class", "instruct", "Monday", "speed", "200"});

  PipedSeat seat({ClientProgram(), "join", anna.code}, AtHome());
  Work(seat, {"hand up"});
  EXPECT_EQ(TileOf(anna).at("need"), "hand");
  Output({"class", "lower-hand", "Monday", "Anna"});
  EXPECT_EQ(TileOf(anna).at("hand_raised"), false);
  EXPECT_THAT(Output({"class", "instruct", "Monday", "message all Ten minutes left"}),
              StartsWith("ok"));
  EXPECT_TRUE(seat.AwaitError("Ten minutes left"));

  // The clock runs, because joining said that she is ready.
  Work(seat,
       {"set stelknop 15 reversed", "set stelknop 16 reversed",
        "await venstertje slb-3-en-4-gesl white", "await venstertje slb-1-en-2-gesl white",
        "await venstertje medewerking-v-btl white", "set stelknop 1 L45", "set stelknop 1 L90",
        "await sein 2 stop", "set stelknop 1 L45", "await sper 1 white", "set stelknop 1 normal",
        "set stelknop 11 L45", "set stelknop 11 L90", "await sein 12 stop", "set stelknop 11 L45",
        "await sper 11 white", "set stelknop 11 normal"});
  Process audit({ClientProgram(), "audit", lesson.id, "--follow"}, server_.environment());
  ASSERT_TRUE(audit.ReadThrough("leaves the exercise"));
  Work(seat, {"hand in"});
  EXPECT_EQ(seat.Wait().status, 0);
  Output({"class", "end", "Monday"});

  EXPECT_THAT(Actions(lesson), Contains("best.T Anna accepted: set stelknop 11 L90"));
  EXPECT_THAT(Output({"class", "results", "Monday"}),
              AllOf(HasSubstr("Anna\n  1 attempt, 1 passed"), HasSubstr("trains 1"),
                    HasSubstr("Bram\n  No attempts yet")));
}

TEST_F(ClassTest, ResultsComeInEveryFormatAndSurviveAKill) {
  const Enrolled zoe = Enrol("=Zoë, \"Z\"");
  const Enrolled bram = Enrol("Bram");
  const std::string exercise = MakeAnAttempt(zoe);
  EXPECT_THAT(Output({"class", "review", "Monday", zoe.id, "pass", "Calm", "work"}),
              HasSubstr("stands as passed"));
  server_.Stop(SIGKILL);
  server_.Start();

  EXPECT_THAT(Output({"class", "results", "Monday"}),
              AllOf(HasSubstr("=Zoë, \"Z\""), HasSubstr("overruled to passed: Calm work")));
  EXPECT_THAT(Output({"class", "results", "Monday", "--language", "nl"}), HasSubstr("voldoende"));
  EXPECT_THAT(server_.Client({"class", "results", "Monday", "--format", "csv"}).Lines(),
              ::testing::UnorderedElementsAre(
                  StartsWith("\ufeffname,"), StartsWith("Bram,no,,"),
                  AllOf(StartsWith("\"'=Zoë, \"\"Z\"\"\",no,1,"), HasSubstr(exercise))));

  Output({"class", "results", "Monday", "-o", files_.PathOf("named.xlsx")});
  files_.Write("piped.xlsx", Output({"class", "results", "Monday", "--format", "xlsx"}));
  for (const char* name : {"named.xlsx", "piped.xlsx"}) {
    const Finished read = RunProgram(
        {"/usr/bin/python3", "-c",
         "import sys, openpyxl; print(*openpyxl.load_workbook(sys.argv[1]).active.values)",
         files_.PathOf(name)},
        AtHome());
    EXPECT_THAT(read.out, HasSubstr("('=Zoë, \"Z\"', 1, 1, 'passed', ")) << read.err;
  }

  EXPECT_THAT(AsTrainee({"results", zoe.code}).out,
              AllOf(HasSubstr(exercise), Not(HasSubstr("Bram"))));
  EXPECT_THAT(AsTrainee({"replay", exercise, "--code", zoe.code}).out, HasSubstr("best.T"));
  EXPECT_EQ(AsTrainee({"replay", exercise, "--code", bram.code}).status, 1);
}

TEST_F(ClassTest, AnExaminationIsTakenOnceUnlessASecondTryIsGranted) {
  const Enrolled anna = Enrol("Anna");
  MakeAnAttempt(anna, {"--examination"});
  Enrol("Bram");
  EXPECT_THAT(Json({"class", "assign", "Monday", OneTrain(), "--examination"}).at("left_out"),
              ElementsAre("Anna"));
  EXPECT_THAT(AsTrainee({"join", anna.code}), Fails(1, "already taken"));

  Output({"class", "review", "Monday", "Anna", "second-try"});
  EXPECT_THAT(AsTrainee({"join", anna.code}, "who\nhint\n").Lines(),
              ElementsAre(HasSubstr("Anna"), HasSubstr("the coach is off")));
}

TEST_F(ClassTest, ForgettingLeavesNoByteOfTheNameAndTheJournalVerifies) {
  const Enrolled trainee = Enrol("Quirijn Vergeetmij");
  Enrol("Bram");
  const std::string exercise = MakeAnAttempt(trainee);
  Output({"class", "review", "Monday", trainee.id, "remark", "Vergeetmij was hasty"});
  const std::string verified = Output({"verify", exercise});
  ASSERT_THAT(FilesHolding("Vergeetmij"), Not(IsEmpty()));

  Output({"class", "forget", room_.at("class"), trainee.id, "--yes"});

  EXPECT_THAT(FilesHolding("Vergeetmij"), IsEmpty());
  EXPECT_THAT(server_.process().Errors(), Not(HasSubstr("Vergeetmij")));
  EXPECT_EQ(Output({"verify", exercise}), verified);
  for (const char* command : {"audit", "report", "replay"}) {
    EXPECT_THAT(Output({command, exercise}), Not(HasSubstr("Vergeetmij"))) << command;
  }
  EXPECT_THAT(Output({"class", "results", "Monday"}),
              AllOf(HasSubstr("Bram"), Not(HasSubstr("Vergeetmij"))));
  EXPECT_EQ(AsTrainee({"results", trainee.code}).status, 1);
}

}  // namespace
}  // namespace seinhuis::support
