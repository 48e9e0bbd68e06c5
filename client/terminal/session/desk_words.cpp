#include "client/terminal/session/desk_words.h"

#include "client/terminal/link/class_methods.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {

bool IsForTheDesk(std::string_view line) {
  const std::vector<std::string> words = Split(Lower(line));
  return !words.empty() &&
         (words[0] == "ready" || words[0] == "hand" || words[0] == "try" || words[0] == "lesson");
}

Reply TellTheDesk(const Server& server, const std::string& crew, std::string_view line,
                  const Speech& say) {
  const std::string words = Join(Split(Lower(line)), " ");
  v1::UpdateDeskRequest request;
  request.set_crew(crew);
  request.set_language(say("en", "nl"));
  if (words == "ready") {
    request.set_ready(true);
  } else if (words == "hand" || words == "hand up" || words == "hand down") {
    request.set_hand_raised(words != "hand down");
  } else if (words == "hand in") {
    request.set_hand_in(true);
  } else if (words == "try again") {
    request.set_try_again(true);
  } else if (words == "try from mistake") {
    request.set_try_from_mistake(true);
  } else if (constexpr std::string_view kLesson = "lesson "; words.starts_with(kLesson)) {
    request.set_take_lesson(words.substr(kLesson.size()));
  } else {
    return Reply::Error(
        say("type one of: ", "typ een van: ") +
        "ready, hand up, hand down, hand in, try again, try from mistake, lesson NAME");
  }
  const Result<v1::UpdateDeskResponse> response = server.Call(request);
  return response ? Reply::Ok(words) : Reply::Of(response.error());
}

}  // namespace seinhuis::terminal
