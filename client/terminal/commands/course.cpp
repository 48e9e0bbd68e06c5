#include <fmt/core.h>

#include "client/terminal/commands/class_calls.h"
#include "client/terminal/commands/json.h"
#include "proto/common/text/printable.h"

namespace seinhuis::terminal {
namespace {

Lines TableOf(const v1::Course& course, const Speech& say) {
  std::vector<Lines> rows;
  for (const v1::Course::Chapter& chapter : course.chapters()) {
    rows.push_back({StyledText(), StyledText(), StyledText(say(chapter.title()), Style::kBold)});
    for (const v1::Lesson& lesson : chapter.lessons()) {
      rows.push_back({StyledText(lesson.exercise(), Style::kBold), StyledText(lesson.post()),
                      StyledText("  " + say(lesson.title()))});
    }
  }
  return Tabulate(rows, OutputWidth());
}

}  // namespace

Result<Exit> ShowCourse(const Settings& settings, bool json) {
  v1::GetCourseRequest request;
  request.set_without_ideas(true);
  const Result<v1::Course> course = CallWith(settings, request);
  if (!course) return tl::unexpected(course.error());
  PrintLines(json ? Lines{StyledText(ToJson(*course))} : TableOf(*course, SpeechOf(settings)));
  for (const std::string& problem : course->problems()) {
    fmt::print(stderr, "{}\n", Printable(problem));
  }
  return Exit::kSuccess;
}

Result<Exit> SetGoingOnAlone(const Settings& settings, const ClassTarget& target, bool allowed) {
  auto request = RequestAbout<v1::UpdateClassRequest>(settings, target);
  request.set_go_on_alone(allowed);
  const Speech say = SpeechOf(settings);
  return Confirm(CallWith(settings, request),
                 allowed ? say("Trainees may choose lessons of the course themselves.",
                               "Cursisten mogen zelf lessen van de cursus kiezen.")
                         : say("Only you choose the lessons.", "Alleen u kiest de lessen."));
}

}  // namespace seinhuis::terminal
