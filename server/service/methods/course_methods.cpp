#include "server/loading/catalogue/course.h"
#include "server/service/hosting/commands.h"
#include "server/service/hosting/own_pace.h"
#include "server/service/methods/methods.h"
#include "server/service/views/lesson.h"
#include "server/service/views/values.h"

namespace seinhuis::methods {
namespace {

void FillQuestion(const catalogue::Question& question, v1::Question& out) {
  views::Fill(out.mutable_text(), question.text);
  for (const catalogue::Question::Answer& answer : question.answers) {
    v1::Question::Answer& item = *out.add_answers();
    views::Fill(item.mutable_text(), answer.text);
    item.set_right(answer.right);
    views::Fill(item.mutable_because(), answer.because);
  }
}

void AddIdeas(const catalogue::Course& course, v1::Course& out) {
  for (const auto& [name, idea] : course.ideas) {
    v1::Idea& item = *out.add_ideas();
    item.set_name(name);
    views::Fill(item.mutable_title(), idea.title);
    views::Fill(item.mutable_text(), idea.text);
    if (!idea.protects.empty()) views::Fill(item.mutable_protects(), idea.protects);
    if (idea.question) FillQuestion(*idea.question, *item.mutable_question());
  }
  for (const auto& [word, meaning] : course.abbreviations) {
    v1::Course::Abbreviation& item = *out.add_abbreviations();
    item.set_word(word);
    views::Fill(item.mutable_meaning(), meaning);
  }
}

}  // namespace

rpc::Result<> GetCourse(const CallContext& context, const v1::GetCourseRequest& request) {
  return context.InBackground([context, request] {
    const auto course = context.server.catalogue.course();
    v1::Course out;
    for (const catalogue::Chapter& chapter : course->chapters) {
      v1::Course::Chapter& item = *out.add_chapters();
      views::Fill(item.mutable_title(), chapter.title);
      views::Fill(item.mutable_about(), chapter.about);
      for (const auto& lesson : chapter.lessons)
        *item.add_lessons() = views::SummaryOfLesson(*lesson);
    }
    if (!request.without_ideas()) AddIdeas(*course, out);
    // They name files on the server's disk.
    if (context.caller.is_instructor()) {
      for (const FileError& problem : course->problems) out.add_problems(problem.Describe());
    }
    return Reply(context.call, out);
  });
}

rpc::Result<> SetPace(const CallContext& context, const v1::SetPaceRequest& request) {
  hosting::PaceWish wish;
  if (request.has_paused()) wish.paused = request.paused();
  if (request.has_runs_ahead()) wish.runs_ahead = request.runs_ahead();
  return context.Submit(request.exercise(), [context, request, wish](hosting::JobContext& hosted) {
    return OnePost(hosted, context.caller, request.post(), "pace")
        .and_then([&](PostRef post) {
          return SetOwnPace(hosted.recorder, post, request.connection(), wish);
        })
        .map_error([&](const rpc::Status& status) { return status.In(request.language()); })
        .and_then([&] { return ReplyWhenDurable(hosted, context.call, v1::SetPaceResponse()); });
  });
}

}  // namespace seinhuis::methods
