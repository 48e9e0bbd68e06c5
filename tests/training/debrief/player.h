#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tests/training/debrief/lesson.h"

namespace seinhuis::debrief {

// Plays a script at a trainee's seat, with robots at the other posts. A statement is a line:
//
//   exercise NAME, station NAME   a bundled exercise; or a station from 09:00, with these:
//   row ..., yaml ...             a train of its timetable; a line of its exercise file
//   folder PATH                   has a station that is not bundled
//   seat POST, leave              the trainee takes the post; hands it to the robot
//   obey MINUTES, wait SECONDS    does what the coach says; does nothing
//   until REGEX                   obeys until a hint matches, and does not take that step
//   omit REGEX                    from now on, never takes these steps
//   pace SECONDS                  the time that the trainee takes for each step
//   ! STATEMENT                   the instructor's
//   * ...                         marks the record of this action, or of the instructor's
//   try ACTION                    an action at the seat, which may be refused
//   anything else                 an action at the seat, which must be accepted
//
// These state what must hold at that point:
//
//   says REGEX, zegt REGEX        the hint matches, in English; in Dutch
//   left TRAIN...                 these have left the exercise
//   finding REGEX, note REGEX     one of them matches
//   only REGEX, never REGEX       every finding matches; none does
//   clean                         there is no finding
//   recorded REGEX                a record matches, as "WHO at POST: ACTION"
//   unrecorded REGEX              none does
//   lost SECONDS SECONDS          the delay that is put down to the trainee lies between these
//
// A finding reads "Trainee at raalte.T: fault seal [RECORD] WHAT", where RECORD is the action that
// it cites, or * for the marked one. In every script the coach's steps must be accepted and must
// not circle, no robot may have a finding, and there is no incident unless the script says `wreck`.
class Player {
 public:
  // Throws if the statement cannot be carried out, or does not hold.
  void Play(const std::string& statement);
  void Finish();

  // The hints, the journal and the findings so far, for a test that fails.
  [[nodiscard]] std::string Account();

 private:
  bool SetUp(const std::string& verb, const std::string& rest);
  bool Act(const std::string& verb, const std::string& rest);
  bool Check(const std::string& verb, const std::string& rest);

  Lesson& lesson();
  void Accept(std::uint64_t seq);
  bool Obey(ExerciseTime time, const std::string& until = "");
  std::vector<std::string> Worded(std::vector<Finding> Operator::*list);
  std::vector<std::string> Records();

  std::string exercise_;
  std::string yaml_;
  std::string rows_;
  std::vector<std::string> folders_;
  std::optional<Lesson> lesson_;

  ExerciseTime pace_ = 4s;
  std::string omitted_;
  bool wreck_ = false;
  std::uint64_t marked_ = 0;
  std::vector<std::pair<std::size_t, std::string>> hints_;  // With the length of the journal then.
};

}  // namespace seinhuis::debrief
