#include "client/terminal/session/piped.h"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <limits>

#include "client/terminal/display/fields.h"
#include "client/terminal/display/frame.h"
#include "client/terminal/display/news.h"
#include "client/terminal/display/overview.h"
#include "client/terminal/display/trains.h"
#include "client/terminal/session/desk_words.h"
#include "proto/common/text/encoding.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "proto/language/grammar.h"
#include "proto/language/parse.h"

namespace seinhuis::terminal {
namespace {

// Once it is over, a line that was already on its way still gets its answer.
constexpr std::chrono::milliseconds kLastCall{1000};

// Standard input as lines, in bounded memory: of one that is too long, only the start is kept.
class InputLines {
 public:
  [[nodiscard]] bool ended() const { return ended_; }

  // Reads once, and returns the lines that this completes.
  std::vector<std::string> Read() {
    std::array<char, 4096> buffer{};
    const ssize_t size = read(STDIN_FILENO, buffer.data(), buffer.size());
    if (size < 0 && (errno == EINTR || errno == EAGAIN)) return {};
    ended_ = size <= 0;
    std::vector<std::string> lines;
    for (const char c : ended_ ? "\n" : std::string_view(buffer.data(), size)) {
      if (c == '\n') {
        lines.push_back(DecodeText(begun_).value_or(begun_));
        begun_.clear();
      } else if (begun_.size() < 2 * language::kLongestLine) {
        begun_ += c;
      }
    }
    return lines;
  }

 private:
  std::string begun_;
  bool ended_ = false;
};

// What is shown, if that is not what is expected; or why it cannot be told.
tl::expected<std::optional<std::string>, std::string> Mismatch(
    const Scene& scene, const language::ExpectState& wanted) {
  const v1::Post* post =
      scene.FindPost(wanted.post.empty() ? scene.description().post() : wanted.post);
  const v1::Element* element = scene.FindElement(post != nullptr ? post->name() : "", wanted.thing);
  if (element == nullptr || wanted.thing.kind == language::Kind::kWekker) {
    return tl::unexpected(fmt::format("no {} is on show here", language::Format(wanted.thing)));
  }
  std::vector<std::string> known(element->states().begin(), element->states().end());
  std::vector<std::string> shown = {std::string(scene.StateOf(element->key()))};
  if (wanted.thing.kind == language::Kind::kVenster) {
    known.insert(known.end(), {"red", "white"});
    shown.emplace_back(scene.ColourOf(element->key()));
  }
  const auto is_wanted = [&](const std::string& state) { return SameWord(state, wanted.state); };
  if (std::ranges::none_of(known, is_wanted)) {
    return tl::unexpected(fmt::format("{} is never '{}'; it can be {}",
                                      language::Format(wanted.thing), wanted.state,
                                      Join(known, ", ")));
  }
  if (std::ranges::any_of(shown, is_wanted)) return std::nullopt;
  return Join(shown, " and ");
}

std::string Unpadded(const StyledText& line) { return Join(Split(line.Render()), " "); }

class Pipe {
 public:
  Pipe(Participant& participant, Speech say) : participant_(participant), say_(say) {
    participant_.feed().Look([&](const auto& state) { post_ = state.scene.description().post(); });
  }

  Result<> Serve() {
    // On a thread of its own, so that a lost link is told while an action waits for it too.
    const std::jthread herald([this] {
      const auto has_news = [](const Feed::State& state) { return state.scene.has_news(); };
      while (participant_.feed().Await(has_news)) PrintNews();
    });
    TakeLines();
    const std::optional<Failure> over = participant_.feed().over();
    participant_.feed().Leave();

    if (over && (over->kind != Failure::Kind::kFinished || too_late_)) return tl::unexpected(*over);
    if (over) fmt::print(stderr, "{}\n", Printable(over->message));
    if (!unanswered_) return {};
    return Fail(Failure::Kind::kUnreachable, "the server did not answer every line");
  }

 private:
  void TakeLines() {
    InputLines input;
    while (!input.ended() && !quit_) {
      const bool over = participant_.feed().over().has_value();
      if (participant_.wakeup().AwaitInput(over ? std::optional(kLastCall) : std::nullopt)) {
        for (const std::string& line : input.Read()) Take(line);
      } else if (over) {
        return;
      }
    }
  }

  void PrintNews() {
    std::string text;
    participant_.feed().Look([&](Feed::State& state) {
      const Viewing viewing{state.scene, post_, say_};
      for (const News& news : state.scene.TakeNews()) {
        const bool of_the_link = std::holds_alternative<LinkNews>(news.what);
        if (!of_the_link && !CallsForAttention(viewing, news)) continue;
        text += TimeOfDay(news.time_ms) + " " + DescribeNews(viewing, news).Render() + "\n";
      }
    });
    // A caller who never reads standard error must not be held up by it.
    pollfd errors{.fd = STDERR_FILENO, .events = POLLOUT};
    if (!text.empty() && poll(&errors, 1, 0) > 0) std::fputs(text.c_str(), stderr);
  }

  void Take(const std::string& line) {
    if (quit_ || language::IsBlank(line)) return;
    const Reply reply = Answer(line);
    unanswered_ |= reply.unreachable;
    too_late_ |= reply.outcome == Reply::Outcome::kError && participant_.feed().over();
    std::puts(reply.ForPrograms().c_str());
    std::fflush(stdout);
  }

  Reply Answer(const std::string& line) {
    const language::Sentence sentence = language::CutSentence(line);
    const std::string verb =
        sentence.words.empty() || sentence.refuse ? "" : Lower(sentence.words[0]);
    if (verb == "expect" || verb == "await") return Expect(sentence, verb == "await");
    const std::string& post = sentence.post.empty() ? post_ : sentence.post;
    if (verb == "hint") {
      return participant_.Hint(post, sentence.words.size() > 1 ? sentence.words[1] : "", say_);
    }
    if (verb == "register") return Register(post);
    if (verb == "who") return Who();
    if (verb == "show") return Show(post, std::span(sentence.words).subspan(1));
    if (verb == "trains") return Trains();
    if (verb == "help") return Help();
    if (verb == "quit" || verb == "exit") {
      quit_ = true;
      return Reply::Ok("");
    }
    if (participant_.in_class() && IsForTheDesk(line)) return participant_.TellDesk(line, say_);
    if (const auto live = CheckLive(line, say_); !live) return Reply::Error(live.error());
    return participant_.Act(participant_.feed().Prepare(line, post_), say_);
  }

  Reply Expect(language::Sentence sentence, bool patiently) {
    sentence.words.front() = sentence.post.empty() ? "expect" : sentence.post + ": expect";
    const auto statement = language::ParseBilingual(Join(sentence.words, " "));
    if (!statement) return Reply::Error(say_(statement.error()));
    const auto* wanted =
        std::get_if<language::ExpectState>(&std::get<language::Expectation>(*statement));
    if (wanted == nullptr) return Reply::Error("only a drill can expect something of a train");

    const Result<Scene> now = participant_.LookAfresh();
    if (!now) return Reply::Of(now.error());
    auto mismatch = Mismatch(*now, *wanted);
    if (patiently && mismatch && *mismatch) {
      participant_.feed().Await([&](const Feed::State& state) {
        if (state.scene.seq() >= now->seq()) mismatch = Mismatch(state.scene, *wanted);
        return !mismatch || !*mismatch;
      });
    }
    if (!mismatch) return Reply::Error(mismatch.error());
    const std::string said = language::Format(wanted->thing) + " " + wanted->state;
    if (*mismatch) return Reply::Error(fmt::format("expected {}, found {}", said, **mismatch));
    return Reply::Ok(said);
  }

  Reply Who() {
    std::vector<std::string> seats;
    participant_.feed().Look([&](const Feed::State& state) {
      for (const v1::Seat& seat : state.scene.seats()) {
        seats.push_back(seat.post() + " " + DescribeHolder(seat, say_));
      }
    });
    return Reply::Ok(Join(seats, "; "));
  }

  Reply Show(const std::string& name, std::span<const std::string> words) {
    const Result<Scene> now = participant_.LookAfresh();
    if (!now) return Reply::Of(now.error());
    const v1::Post* post = now->FindPost(name);
    if (post == nullptr)
      return Reply::Error(say_("name a post: POST: show", "noem een post: POST: show"));
    std::vector<std::string> states;
    for (const v1::Element* element : ElementsInSight({*now, post->name()}, words)) {
      states.push_back(fmt::format("{} {} {}", element->kind(), element->id(),
                                   Unpadded(StateInWords(*now, *element))));
    }
    if (states.empty())
      return Reply::Error(say_("there is no such thing here", "dat is hier niet"));
    return Reply::Ok(Join(states, "; "));
  }

  Reply Trains() {
    const Result<Scene> now = participant_.LookAfresh();
    if (!now) return Reply::Of(now.error());
    std::vector<std::string> trains;
    for (const StyledText& row : DrawTrains({*now, post_, say_, std::numeric_limits<int>::max()})) {
      trains.push_back(Unpadded(row));
    }
    return Reply::Ok(Join(trains, "; "));
  }

  Reply Register(const std::string& post) {
    const auto messages = participant_.ReadRegister(post);
    if (!messages) return Reply::Of(messages.error());
    std::vector<std::string> entries;
    participant_.feed().Look([&](const Feed::State& state) {
      for (const v1::PostMessage& message : *messages) {
        entries.push_back(TimeOfDay(message.time_ms()) + " " +
                          DescribeMessage({state.scene, post, say_}, message).Render());
      }
    });
    return Reply::Ok(Join(entries, "; "));
  }

  [[nodiscard]] Reply Help() const {
    const bool instructor = participant_.role() == Participant::Role::kInstructor;
    std::vector<std::string> usages;
    for (const language::Form& form : language::AllForms()) {
      if (form.meaning.empty()) continue;
      if (instructor || form.use != language::Use::kInstructor) usages.emplace_back(form.usage);
    }
    return Reply::Ok(
        Join(usages, "; ") +
        "; await KIND ID STATE; hint [N]; show [KIND [ID]]; trains; register; who; quit" +
        (participant_.in_class() ? "; ready; hand up|down; hand in; try again" : ""));
  }

  Participant& participant_;
  Speech say_;
  std::string post_;
  bool quit_ = false;
  bool unanswered_ = false;  // A line got no answer from the server.
  bool too_late_ = false;    // A line came after it was over.
};

}  // namespace

Result<> ServePipe(Participant& participant, Speech say) { return Pipe(participant, say).Serve(); }

}  // namespace seinhuis::terminal
