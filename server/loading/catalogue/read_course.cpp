#include "server/loading/catalogue/read_course.h"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <set>
#include <utility>

#include "proto/common/text/words.h"
#include "server/core/exercise/lesson.h"
#include "server/loading/catalogue/file_cache.h"
#include "server/loading/catalogue/read_exercise.h"
#include "server/loading/station/station_folder.h"
#include "server/loading/yaml/node.h"

namespace seinhuis::catalogue {
namespace {

Question ReadQuestion(const yaml::Node& node) {
  node.AllowKeys({"text", "answers"});
  Question question{.text = node.Require("text").Bilingual()};
  const yaml::Node& answers = node.Require("answers");
  for (const yaml::Node* answer : answers.Items()) {
    answer->AllowKeys({"text", "right", "because"});
    question.answers.push_back({answer->Require("text").Bilingual(), answer->BoolOr("right"),
                                answer->Require("because").Bilingual()});
  }
  if (question.answers.size() < 2 ||
      std::ranges::count(question.answers, true, &Question::Answer::right) != 1) {
    answers.Fail("give two answers or more, of which one has 'right: true'");
  }
  return question;
}

Idea ReadIdea(const yaml::Node& node) {
  node.AllowKeys({"title", "text", "protects", "question"});
  Idea idea{node.Require("title").Bilingual(), node.Require("text").Bilingual(),
            node.TextOr("protects")};
  if (const yaml::Node* question = node.Find("question")) idea.question = ReadQuestion(*question);
  return idea;
}

std::vector<const Card*> CardsOf(const Lesson& lesson) {
  std::vector<const Card*> cards;
  const auto add = [&](const std::vector<Card>& more) {
    for (const Card& card : more) cards.push_back(&card);
  };
  add(lesson.before);
  for (const LessonStep& step : lesson.steps) add(step.then);
  add(lesson.after);
  return cards;
}

class CourseReader {
 public:
  explicit CourseReader(const Catalogue& catalogue) : catalogue_(catalogue) {}

  Course Read(std::span<const std::string> directories) && {
    const std::vector<CourseFiles> all(directories.begin(), directories.end());
    for (const CourseFiles& files : all) {
      own_ideas_.clear();
      for (const auto& file : files.ideas) ReadFile(file, &CourseReader::AddIdeas);
      for (const auto& file : files.lessons) {
        lesson_files_[Lower(NameOfExerciseFile(file.filename().string()))] = file;
      }
    }
    for (const CourseFiles& files : all) {
      for (const auto& file : files.chapters) ReadFile(file, &CourseReader::AddChapters);
    }
    return std::move(course_);
  }

 private:
  // A mistake in `read` is noted, and leaves out only the rest of that.
  template <typename Read>
  void Try(const Read& read) {
    const auto done = yaml::Catch([&] {
      read();
      return true;
    });
    if (!done) course_.problems.push_back(done.error());
  }

  void ReadFile(const std::filesystem::path& file, void (CourseReader::*add)(const yaml::Node&)) {
    Try([&] {
      const Loaded<std::string> bytes = station::ReadFile(file);
      if (!bytes) throw yaml::Error(bytes.error());
      const yaml::Node root = yaml::Parse(*bytes, file.string());
      yaml::CheckFormat(root);
      (this->*add)(root);
    });
  }

  void AddIdeas(const yaml::Node& root) {
    root.AllowKeys({"format", "ideas", "abbreviations"});
    for (const yaml::Node& idea : root.Get("ideas").Entries()) {
      Try([&] {
        if (!own_ideas_.insert(idea.key).second) idea.Fail("another file has this idea too");
        course_.ideas[idea.key] = ReadIdea(idea);
      });
    }
    for (const yaml::Node& word : root.Get("abbreviations").Entries()) {
      course_.abbreviations[word.key] = word.Bilingual();
    }
  }

  void AddChapters(const yaml::Node& root) {
    root.AllowKeys({"format", "chapters"});
    for (const yaml::Node* node : root.Require("chapters").Items()) {
      node->AllowKeys({"title", "about", "lessons"});
      Chapter chapter{node->Require("title").Bilingual(), node->TextOr("about")};
      for (const yaml::Node* name : node->Require("lessons").Items()) {
        Try([&] { chapter.lessons.push_back(LessonNamed(*name)); });
      }
      if (!chapter.lessons.empty()) course_.chapters.push_back(std::move(chapter));
    }
  }

  std::shared_ptr<const Scenario> LessonNamed(const yaml::Node& name) {
    const Catalogue::Found found = catalogue_.Find(name.String());
    if (!found && found.error().line > 0) throw yaml::Error(found.error());
    if (!found) name.Fail(found.error().Describe());
    const Scenario& scenario = **found;
    if (!scenario.lesson) name.Fail(fmt::format("'{}' has no key 'lesson'", scenario.name));
    if (!listed_.insert(scenario.name).second) {
      name.Fail(fmt::format("'{}' is in the course already", scenario.name));
    }
    for (const Card* card : CardsOf(*scenario.lesson)) CheckIdea(scenario, *card);
    return *found;
  }

  void CheckIdea(const Scenario& scenario, const Card& card) {
    const auto idea = course_.ideas.find(card.idea);
    const bool known = idea != course_.ideas.end();
    if (card.idea.empty() || (known && (!card.asks || idea->second.question))) return;
    std::vector<std::string> names;
    std::ranges::copy(std::views::keys(course_.ideas), std::back_inserter(names));
    const auto file = lesson_files_.find(Lower(scenario.name));
    course_.problems.push_back(
        {.file = file != lesson_files_.end() ? file->second.string() : scenario.name,
         .line = card.line,
         .cause = known ? fmt::format("the idea '{}' has no question", card.idea)
                        : fmt::format("there is no idea '{}'{}", card.idea,
                                      DidYouMean(card.idea, names))});
  }

  const Catalogue& catalogue_;
  Course course_;
  std::set<std::string> own_ideas_;  // Of the directory that is being read.
  std::set<std::string> listed_;
  PathsByName lesson_files_;
};

}  // namespace

CourseFiles::CourseFiles(const std::filesystem::path& directory)
    : chapters(FilesIn(directory / "course", "course.yaml")),
      ideas(FilesIn(directory / "course" / "ideas", ".yaml")),
      lessons(FilesIn(directory / "course" / "lessons", ".yaml")) {
  std::erase_if(chapters, [](const auto& file) { return file.filename() != "course.yaml"; });
}

std::vector<std::shared_ptr<const Scenario>> Course::Lessons() const {
  std::vector<std::shared_ptr<const Scenario>> all;
  for (const Chapter& chapter : chapters)
    std::ranges::copy(chapter.lessons, std::back_inserter(all));
  return all;
}

Course ReadCourse(std::span<const std::string> directories, const Catalogue& catalogue) {
  return CourseReader(catalogue).Read(directories);
}

}  // namespace seinhuis::catalogue
