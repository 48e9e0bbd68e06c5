#pragma once

#include "client/terminal/arguments.h"
#include "client/terminal/commands/class_commands.h"

namespace seinhuis::terminal {

// How the commands about classes are spelt. What it is given must outlive it.
class ClassArguments {
 public:
  ClassArguments(CommandChoice& commands, const Settings& settings)
      : commands_(commands), settings_(settings) {}

  void AddTo(CLI::App& app);

 private:
  void AddForTrainees(CLI::App& app);
  void AddRoom(CLI::App& group);
  void AddPeople(CLI::App& group);
  void AddAssign(CLI::App& group);
  void AddLeading(CLI::App& group);
  void AddMarks(CLI::App& group);

  CLI::App& AboutClass(CLI::App& group, const char* name, const char* about, Command command);
  CLI::App& AboutTrainee(CLI::App& group, const char* name, const char* about, Command command);
  CLI::Option* TakeTrainee(CLI::App& sub, const char* about);
  void TakeJson(CLI::App& sub);
  void TakeYes(CLI::App& sub);
  void TakeFormat(CLI::App& sub);

  CommandChoice& commands_;
  const Settings& settings_;

  ClassTarget target_;
  AssignOptions assign_;
  MoveOptions move_;
  ResultsOptions results_;
  ReviewOptions review_;
  RubricOptions rubric_;
  std::string code_;
  std::string name_;
  std::string door_;
  std::string switch_;
  std::string exercise_;
  std::vector<std::string> words_;
  bool json_ = false;
  bool confirmed_ = false;
  bool undo_ = false;
};

}  // namespace seinhuis::terminal
