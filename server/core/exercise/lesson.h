#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "server/core/exercise/scenario.h"

// What makes an exercise a lesson: one post, a goal and an end. See docs/lessons.md.
namespace seinhuis {

// A page that is shown beside the apparatus.
struct Card {
  std::string idea;   // The name of one of the course's; may be empty.
  bool asks = false;  // It puts the idea's question.
  Text title;
  Text text;
  std::vector<ElementId> shown;
  std::string area;
  int line =
      0;  // In the lesson's file. Ideas are looked up later, since they are not stored with it.
};

// Something that the trainee is asked to try, though no procedure calls for it.
struct LessonStep {
  Move move;
  Condition when;
  bool refused = false;  // The apparatus is to refuse it.
  Text say;
  std::vector<Card> then;
};

struct Lesson {
  enum class Stage : std::uint8_t {
    kTour,
    kFirstTrain,
    kPractice,
    kExperiment,
    kSpecialMoves,
    kFailures,
    kExamination,
  };
  enum class Help : std::uint8_t { kEveryStep, kOnRequest, kNone };

  PostRef post;
  Stage stage{};
  Help help{};
  Text goal;
  std::vector<Card> before;
  std::vector<LessonStep> steps;
  std::vector<Card> after;
  std::map<std::string, int> marks;  // The numbers of the rubric that it replaces, by name.
};

}  // namespace seinhuis
