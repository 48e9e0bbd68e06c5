#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "db/journal/class_rows.h"
#include "proto/common/text/text.h"
#include "seinhuis/v1/course.pb.h"
#include "server/core/exercise/scenario.h"
#include "server/training/marks/mark.h"

// A class is people; an exercise is a railway, and knows only seats. See docs/classes.md.
namespace seinhuis::classes {

struct Trainee {
  std::string id;
  db::NameRow names;
  std::uint32_t revocations = 0;    // How often their code was replaced.
  std::uint64_t request = 0;        // The fingerprint of the request that enrolled them, or 0.
  std::int64_t hand_raised_ms = 0;  // 0 while it is down.
  bool removed = false;

  [[nodiscard]] const std::string& name() const { return names.name; }
  [[nodiscard]] const std::string& pseudonym() const { return names.pseudonym; }
};

struct DealtPost {
  std::string post;  // "station.POST"
  Text title;
  bool robot = false;
  bool seat = true;  // The exercise was written with somebody at this post in mind.
};

// What the instructor asked of some trainees, or of all.
struct Assignment {
  std::string lesson;  // The name that it was started from.
  Text title;
  Text about;
  std::vector<DealtPost> posts;  // In the order in which they are dealt.
  v1::Lesson course_lesson;      // Empty unless the exercise is a lesson.
  std::string first_copy;        // The exercise whose files later copies are made from, if any.
  std::uint64_t seed = 0;
  bool seed_varies = false;  // Each copy gets a seed of its own.

  std::size_t crew_size = 1;
  bool examination = false;
  bool coach = true;
  bool on_instructors_word = false;
  bool may_try_again = true;  // Until the instructor ends it.
  bool chosen = false;        // By a trainee who goes on alone.

  [[nodiscard]] bool ends_by_itself() const { return !course_lesson.exercise().empty(); }
};
using AssignmentNumber = int;  // From 1, in order of time.

struct Member {
  std::string trainee;
  std::string post;
  bool looks_on = false;
  bool ready = false;
};

// The people in one copy of an exercise. It is kept until that has ended and they have all moved
// on.
struct Crew {
  std::string exercise;
  AssignmentNumber assignment = 0;
  std::vector<Member> members;
  ExerciseTime begins{0};  // What its clock read when it was opened.
  bool broken_off = false;
  bool ended = false;  // It counts as ended once its marks have been given.

  [[nodiscard]] bool is_at_work() const { return !ended && !members.empty(); }
};

// All that is kept of a class, but for its attempts. It is a value.
struct ClassState {
  std::string id;
  std::string name;
  std::int64_t created_ms = 0;
  bool open = true;          // The door.
  bool go_on_alone = false;  // Trainees may choose lessons.
  bool self_study = false;   // It has no instructor.
  bool paused = false;  // By the instructor, for all. It holds lessons that are chosen meanwhile.
  std::uint32_t revocations = 0;  // How often the room's code was replaced.
  marks::Rubric rubric;

  std::vector<Trainee> trainees;  // In order of name.
  std::map<AssignmentNumber, Assignment> assignments;
  AssignmentNumber latest = 0;
  AssignmentNumber for_everybody = 0;  // What a latecomer gets; 0 for nothing.
  std::vector<Crew> crews;             // Oldest first.

  // Each is null if there is none. A trainee is in one crew at most.
  [[nodiscard]] Trainee* FindTrainee(std::string_view trainee);
  [[nodiscard]] const Trainee* FindTrainee(std::string_view trainee) const;
  [[nodiscard]] Crew* FindCrew(std::string_view exercise);
  [[nodiscard]] const Crew* FindCrew(std::string_view exercise) const;
  [[nodiscard]] Crew* CrewOf(std::string_view trainee);
  [[nodiscard]] const Crew* CrewOf(std::string_view trainee) const;
  [[nodiscard]] Member* MemberOf(std::string_view trainee);
  [[nodiscard]] const Member* MemberOf(std::string_view trainee) const;

  [[nodiscard]] const Assignment& AssignmentOf(const Crew& crew) const {
    return assignments.at(crew.assignment);
  }

  AssignmentNumber Add(Assignment assignment);
  // Takes them out of their crew. Somebody who was looking on there gets their post.
  void Unplace(std::string_view trainee);
  // Drops the crews and assignments that nothing needs any more.
  void Prune();
};

}  // namespace seinhuis::classes
