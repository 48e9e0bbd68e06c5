#include "client/terminal/class_arguments.h"

#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

// The protocol takes only UTF-8, which not every terminal sends.
template <typename Value>
CLI::Option* TakeText(CLI::App& sub, const char* name, Value& value, const char* about) {
  return sub.add_option(name, value, about)->transform([](const std::string& typed) {
    return FromUtf8OrLatin1(typed);
  });
}

// To the server an empty name would mean the whole class.
CLI::Validator NotBlank() {
  return {[](const std::string& typed) { return Trim(typed).empty() ? "it is empty" : ""; }, ""};
}

CLI::Validator Between(std::uint32_t least, std::uint32_t most) {
  const auto check = [range = CLI::Range(least, most), least, most](std::string& typed) {
    if (range(typed).empty()) return std::string();
    return "'" + typed + "' is not a whole number from " + std::to_string(least) + " to " +
           std::to_string(most);
  };
  return {check, ""};
}

constexpr std::uint32_t kLargestCount = 10'000;

}  // namespace

void ClassArguments::AddTo(CLI::App& app) {
  AddForTrainees(app);
  CLI::App& group = *app.add_subcommand("class", "Run a class: its room, lessons and marks");
  group.footer("");
  AddRoom(group);
  AddPeople(group);
  AddAssign(group);
  AddLeading(group);
  AddMarks(group);
}

CLI::App& ClassArguments::AboutClass(CLI::App& group, const char* name, const char* about,
                                     Command command) {
  CLI::App& sub = commands_.Add(group, name, about, std::move(command));
  TakeText(sub, "CLASS", target_.class_id, "Its name or id")->required()->check(NotBlank());
  return sub;
}

CLI::App& ClassArguments::AboutTrainee(CLI::App& group, const char* name, const char* about,
                                       Command command) {
  CLI::App& sub = AboutClass(group, name, about, std::move(command));
  TakeTrainee(sub, "Their name or id")->required();
  return sub;
}

CLI::Option* ClassArguments::TakeTrainee(CLI::App& sub, const char* about) {
  return TakeText(sub, "TRAINEE", target_.trainee, about)->check(NotBlank());
}

void ClassArguments::TakeJson(CLI::App& sub) { sub.add_flag("--json", json_, "Print JSON"); }

void ClassArguments::TakeYes(CLI::App& sub) {
  sub.add_flag("--yes", confirmed_, "You are sure: it cannot be undone");
}

void ClassArguments::TakeFormat(CLI::App& sub) {
  Choice(sub, "--format", results_.format, {"text", "csv", "xlsx"},
         "By default as the file is named");
  sub.add_option("-o,--output", results_.output, "Write it to this file");
}

void ClassArguments::AddForTrainees(CLI::App& app) {
  CLI::App& enrol = commands_.Add(app, "enrol", "Enter a class, and get your personal code",
                                  [this] { return Enrol(settings_, code_, name_, json_); });
  enrol.add_option("ROOM_CODE", code_, "The room's code, or its whole invitation")->required();
  TakeText(enrol, "--name", name_, "Your name")->required();
  TakeJson(enrol);

  CLI::App& results = commands_.Add(app, "results", "Show your own results in a class",
                                    [this] { return OwnResults(settings_, code_, results_); });
  results.add_option("CODE", code_, "Your personal code, or the whole invitation")->required();
  TakeFormat(results);
}

void ClassArguments::AddRoom(CLI::App& group) {
  CLI::App& create = commands_.Add(group, "create", "Make a class, and print its room's code",
                                   [this] { return CreateClass(settings_, name_, json_); });
  TakeText(create, "NAME", name_, "Such as 'Monday evening'")->required();
  TakeJson(create);

  TakeJson(commands_.Add(group, "list", "List the classes",
                         [this] { return ListClasses(settings_, json_); }));

  CLI::App& codes = AboutClass(group, "codes", "Print the room's code and the personal codes",
                               [this] { return ShowClassCodes(settings_, target_, json_); });
  TakeTrainee(codes, "Only this trainee's");
  TakeJson(codes);

  CLI::App& revoke = AboutClass(group, "revoke", "Replace the room's code, or a personal code",
                                [this] { return RevokeClassCode(settings_, target_, json_); });
  TakeTrainee(revoke, "Whose code; by default the room's");
  TakeJson(revoke);

  CLI::App& door = AboutClass(group, "door", "Let newcomers enrol, or not",
                              [this] { return SetDoor(settings_, target_, door_ == "open"); });
  Choice(door, "DOOR", door_, {"open", "close", "closed"}, "")->required();

  CLI::App& alone =
      AboutClass(group, "go-on-alone", "Let trainees choose lessons themselves, or not",
                 [this] { return SetGoingOnAlone(settings_, target_, switch_ == "on"); });
  Choice(alone, "SWITCH", switch_, {"on", "off"}, "")->required();

  CLI::App& rename = AboutClass(group, "rename", "Rename the class, or a trainee",
                                [this] { return Rename(settings_, target_, name_); });
  TakeTrainee(rename, "Who; by default the class itself");
  TakeText(rename, "--to", name_, "The new name")->required();

  TakeYes(AboutClass(group, "delete", "Remove a class for good, and forget everybody in it",
                     [this] { return DeleteClass(settings_, target_, confirmed_); }));
}

void ClassArguments::AddPeople(CLI::App& group) {
  CLI::App& add = AboutClass(group, "add", "Enrol somebody, even while the door is closed",
                             [this] { return AddTrainee(settings_, target_, name_, json_); });
  TakeText(add, "NAME", name_, "Their name")->required();
  TakeJson(add);

  AboutTrainee(group, "remove", "Take a trainee out of the class; their results stay", [this] {
    return SetRemoved(settings_, target_, !undo_);
  }).add_flag("--undo", undo_, "Take them back in");

  TakeYes(AboutTrainee(group, "forget", "Erase a person's name and results for good",
                       [this] { return ForgetTrainee(settings_, target_, confirmed_); }));
}

void ClassArguments::AddAssign(CLI::App& group) {
  CLI::App& assign = AboutClass(group, "assign", "Give each trainee, or each crew, an exercise",
                                [this] { return Assign(settings_, target_, assign_); });
  assign
      .add_option("EXERCISE", assign_.start.name,
                  "A lesson, an exercise, a station, or your own FILE.yaml")
      ->required();
  CLI::Option* crew = assign.add_option("--crew", assign_.crew, "The most people in one copy")
                          ->type_name("N")
                          ->check(Between(1, kLargestCount));
  assign.add_flag("--all-in-one", assign_.all_in_one, "Everybody in one copy")->excludes(crew);
  assign.add_flag("--examination", assign_.examination, "No coach, and no second try");
  assign.add_flag("--no-coach", assign_.without_coach, "Turn the coach off");
  assign.add_flag("--paused", assign_.start.paused, "The clocks start only on your word");
  assign.add_flag("--present", assign_.only_present, "Who is absent gets a place on coming");
  TakeText(assign, "--trainee", assign_.trainees, "Only this trainee; may be repeated")
      ->allow_extra_args(false)
      ->check(NotBlank());
  assign.add_option("--timetable", assign_.start.timetable, "Your own timetable")
      ->type_name("FILE");
  assign.add_option("--seed", assign_.start.seed, "Fixes the random faults and delays");
  assign.add_flag("--json", assign_.start.json, "Print JSON");
}

void ClassArguments::AddLeading(CLI::App& group) {
  TakeJson(AboutClass(group, "show", "Show who is where, and who needs help",
                      [this] { return ShowWall(settings_, target_, json_); }));

  CLI::App& move = AboutTrainee(group, "move", "Give a trainee a post; whoever had it swaps",
                                [this] { return MoveTrainee(settings_, target_, move_); });
  TakeText(move, "POST", move_.post, "The post")->required();
  TakeText(move, "--exercise", move_.exercise, "In this crew's exercise; by default their own");
  move.add_flag("--look-on", move_.looks_on, "They only watch that post");

  TakeText(AboutClass(group, "rotate", "Move everybody in a crew on to its next post",
                      [this] { return RotatePosts(settings_, target_, exercise_); }),
           "--exercise", exercise_, "Only in this crew's exercise");

  TakeText(AboutClass(group, "instruct", "Give a statement to all of the class's exercises",
                      [this] { return InstructClass(settings_, target_, Join(words_, " ")); }),
           "STATEMENT", words_, "Such as: pause, resume, or: message all Ten minutes left")
      ->required();

  AboutTrainee(group, "lower-hand", "Lower a trainee's raised hand",
               [this] { return LowerHand(settings_, target_); });
  AboutClass(group, "end", "End the class's exercises, and mark them",
             [this] { return EndAssignment(settings_, target_); });
}

void ClassArguments::AddMarks(CLI::App& group) {
  CLI::App& results = AboutClass(group, "results", "Give every trainee's attempts and marks",
                                 [this] { return ClassResults(settings_, target_, results_); });
  TakeTrainee(results, "Only this trainee's");
  TakeFormat(results);

  CLI::App& review =
      AboutTrainee(group, "review", "Add a remark, overrule a mark, or grant a second try",
                   [this] { return ReviewAttempt(settings_, target_, review_); });
  Choice(review, "KIND", review_.kind, {"remark", "pass", "fail", "second-try"}, "")->required();
  TakeText(review, "TEXT", review_.words, "The remark, or your reason");
  review.add_option("--attempt", review_.attempt, "Its number in the results; by default the last")
      ->type_name("N")
      ->check(Between(1, kLargestCount));

  CLI::App& rubric = AboutClass(group, "rubric", "Show or change how attempts are marked",
                                [this] { return ShowOrSetRubric(settings_, target_, rubric_); });
  for (const RubricNumber& number : RubricNumbers()) {
    rubric.add_option(number.option, rubric_.changes[number.field], number.english)
        ->type_name("N")
        ->check(Between(0, 100));
  }
  rubric.add_flag("--reset", rubric_.reset, "Go back to the numbers that a new class gets");
}

}  // namespace seinhuis::terminal
