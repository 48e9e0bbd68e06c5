#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "server/base/file_error.h"
#include "server/core/exercise/scenario.h"

// The lessons in order, and the ideas that they teach. See docs/lessons.md.
namespace seinhuis::catalogue {

struct Question {
  struct Answer {
    Text text;
    bool right = false;
    Text because;
  };
  Text text;
  std::vector<Answer> answers;  // One of them is right.
};

struct Idea {
  Text title;
  Text text;
  Text protects;  // May be empty.
  std::optional<Question> question;
};

struct Chapter {
  Text title;
  Text about;
  std::vector<std::shared_ptr<const Scenario>> lessons;  // Each has its `lesson`.
};

struct Course {
  std::vector<Chapter> chapters;
  std::map<std::string, Idea> ideas;          // By name.
  std::map<std::string, Text> abbreviations;  // By the word on the plate.
  // One mistake does not keep the rest of the course from being taken.
  std::vector<FileError> problems;

  // Of all chapters, in order.
  [[nodiscard]] std::vector<std::shared_ptr<const Scenario>> Lessons() const;
};

}  // namespace seinhuis::catalogue
