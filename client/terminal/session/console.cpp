#include "client/terminal/session/console.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "client/terminal/display/fields.h"
#include "client/terminal/display/news.h"
#include "client/terminal/display/overview.h"
#include "client/terminal/display/pages.h"
#include "client/terminal/display/window.h"
#include "client/terminal/session/background_queue.h"
#include "client/terminal/session/desk_words.h"
#include "client/terminal/session/line_editor.h"
#include "client/terminal/session/screen.h"
#include "proto/common/text/words.h"
#include "proto/language/parse.h"

namespace seinhuis::terminal {
namespace {

using State = Feed::State;
using Words = std::vector<std::string>;

class Console : public LineEditor::Host {
 public:
  Console(Participant& participant, Speech say, std::string_view greeting)
      : participant_(participant),
        say_(say),
        screen_(participant.wakeup(), SetUpLocale()),
        background_(participant.wakeup()) {
    Look([&](const State& state) {
      post_ = state.scene.description().post();
      const std::string about = say_(state.scene.description().about());
      if (!about.empty()) window_.Log("", StyledText(about));
    });
    if (!greeting.empty()) window_.Log("", StyledText(greeting, Style::kBold));
  }

  Result<> Run() {
    LineEditor editor(*this);
    while (!quit_) {
      const std::optional<std::string> line = editor.ReadLine();
      if (!line) break;
      Take(*line);
    }
    AwaitBackground();
    const std::optional<Failure> over = participant_.feed().over();
    participant_.feed().Leave();
    if (over) return tl::unexpected(*over);
    return {};
  }

 private:
  void Look(const std::function<void(State&)>& look) { participant_.feed().Look(look); }
  [[nodiscard]] bool IsInstructor() const {
    return participant_.role() == Participant::Role::kInstructor;
  }

  bool AwaitKey(const std::string& before_cursor, const std::string& after_cursor) override {
    // Keys that are waiting already, as when pasting, go first.
    constexpr std::chrono::milliseconds kNoTime{0};
    constexpr std::chrono::milliseconds kClockTick{250};
    for (auto longest = kNoTime; !participant_.wakeup().AwaitInput(longest); longest = kClockTick) {
      background_.RunContinuations();
      if (!Paint(before_cursor, after_cursor) || Screen::IsToldToEnd()) return false;
    }
    window_.Offer({});
    return true;
  }

  // What was typed before leaving is still done, as long as the link holds.
  void AwaitBackground() {
    constexpr std::chrono::milliseconds kGlance{10};
    while (background_.busy() && IsLinkUp() && !Screen::IsToldToEnd()) {
      std::this_thread::sleep_for(kGlance);
      background_.RunContinuations();
    }
  }

  bool IsLinkUp() {
    bool up = false;
    Look([&](const State& state) { up = state.link_up && !state.over; });
    return up;
  }

  Words Complete(const std::string& line) override {
    language::Vocabulary vocabulary;
    Look([&](const State& state) { vocabulary = state.scene.VocabularyAt(post_); });
    vocabulary.instructor = IsInstructor();
    Words words = CompleteAtConsole(line, vocabulary);
    if (words.size() > 1) window_.Offer(words);
    return words;
  }

  void Scroll(int pages) override { window_.Scroll(pages); }
  void Redraw() override { screen_.Forget(); }

  // False once it is over.
  bool Paint(const std::string& before_cursor, const std::string& after_cursor) {
    const auto [columns, rows] = Screen::size();
    Lines lines;
    StyledText prompt;
    bool ring = false;
    bool over = false;
    Look([&, columns = columns, rows = rows](State& state) {
      const Viewing viewing{state.scene, post_, say_, columns, marked_};
      time_ms_ = state.ClockNow();
      for (const News& news : state.scene.TakeNews()) {
        window_.Log(TimeOfDay(news.time_ms), DescribeNews(viewing, news));
        ring |= CallsForAttention(viewing, news);
      }
      lines = {DrawHeading(viewing, time_ms_, Who(state), state.link_up)};
      Append(lines, window_.Draw(viewing, rows - 2));
      prompt = StyledText(std::string(viewing.Name(post_)) + "> ", Style::kBold);
      over = state.over.has_value();
    });
    const int cursor = prompt.Add(before_cursor).width();
    const int hidden = std::max(0, cursor - columns + 1);
    lines.push_back(prompt.Add(after_cursor).Part(hidden, columns));
    screen_.Show(lines, cursor - hidden);
    if (ring) Screen::SoundBell();
    return !over;
  }

  [[nodiscard]] std::string Who(const State& state) const {
    if (participant_.role() == Participant::Role::kSeat) return state.name;
    return IsInstructor() ? say_("instructor", "instructeur") : say_("observer", "toeschouwer");
  }

  void Take(const std::string& line) {
    if (line.empty()) return window_.TurnPage();
    window_.ClosePage();
    marked_.clear();
    if (language::IsBlank(line) || TakeConsoleWord(Split(line))) return;
    if (participant_.in_class() && IsForTheDesk(line)) {
      return background_.Add([this, line, say = say_] {
        return [this, line, reply = participant_.TellDesk(line, say)] { Report(line, reply); };
      });
    }

    if (const auto live = CheckLive(line, say_); !live) {
      const std::string slip = DidYouMean(line, ConsoleVerbs());
      const Reply mistake =
          Reply::Error(slip.empty() ? live.error() : say_("unknown word", "onbekend woord") + slip);
      // In its turn, after the answers to what was typed before.
      return background_.Add(
          [this, line, mistake] { return [=, this] { Report(line, mistake); }; });
    }
    if (!IsLinkUp()) {
      return Report(line,
                    Reply::Error(say_("not sent: there is no link to the server",
                                      "niet verzonden: er is geen verbinding met de server")));
    }
    background_.Add([this, line, say = say_, request = participant_.feed().Prepare(line, post_)] {
      return [this, line, reply = participant_.Act(request, say)] { Report(line, reply); };
    });
  }

  void Report(const std::string& typed, const Reply& reply) {
    const std::string now = TimeOfDay(time_ms_);
    marked_ = {reply.marked.begin(), reply.marked.end()};
    if (reply.outcome == Reply::Outcome::kOk) {
      return window_.Log(now, StyledText("ok ", Style::kGreen).Add(reply.text));
    }
    const bool refused = reply.outcome == Reply::Outcome::kRefused;
    window_.Log(now, StyledText(typed, Style::kDim));
    window_.Log("",
                StyledText(refused ? say_("refused: ", "geweigerd: ") : say_("error: ", "fout: "),
                           Style::kRed)
                    .Add(reply.text));
    for (const std::string& detail : reply.details) window_.Log("", StyledText(detail));
  }

  // False if it is not one.
  bool TakeConsoleWord(const Words& words) {
    const std::string word = words.empty() ? "" : Lower(words[0]);
    const std::string argument = words.size() > 1 ? words[1] : "";
    if (word == "quit" || word == "exit") {
      quit_ = true;
    } else if (word == "help" || word == "?") {
      window_.Open(std::bind_front(&Console::Help, this));
    } else if (word == "track") {
      window_.Open(DrawTrackPage);
    } else if (word == "trains") {
      window_.Open(DrawTrainsPage);
    } else if (word == "who") {
      window_.Open(DrawSeats);
    } else if (word == "language") {
      say_.dutch = argument.empty() ? !say_.dutch : SameWord(argument, "nl");
    } else if (word == "post") {
      TurnTo(argument);
    } else if (word == "show" || word == "hint" || word == "register") {
      AskOfThePost(word, words);
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] Lines Help(const Viewing& viewing) const {
    Lines help =
        DrawHelp(viewing, participant_.role() != Participant::Role::kObserver, IsInstructor());
    if (participant_.in_class()) Append(help, DrawHelpInClass(viewing));
    return help;
  }

  void TurnTo(const std::string& name) {
    if (participant_.role() == Participant::Role::kSeat || participant_.in_class()) {
      return Report("post " + name,
                    Reply::Error(say_("a seat sees its own post", "u ziet alleen uw eigen post")));
    }
    Look([&](const State& state) {
      const v1::Post* post = state.scene.FindPost(name);
      if (post != nullptr || name.empty()) {
        post_ = post != nullptr ? post->name() : "";
      } else {
        Report("post " + name, Reply::Error(say_("the posts are ", "de posten zijn ") +
                                            Join(state.scene.PostNames(), ", ")));
      }
    });
  }

  void AskOfThePost(const std::string& word, const Words& words) {
    if (post_.empty()) {
      return Report(word, Reply::Error(say_("first choose a post: post POST",
                                            "kies eerst een post: post POST")));
    }
    if (word == "show") {
      return window_.Open([wanted = Words(words.begin() + 1, words.end())](const Viewing& viewing) {
        return DrawInventory(viewing, wanted);
      });
    }
    background_.Add(
        [this, word, train = words.size() > 1 ? words[1] : "", post = post_, say = say_] {
          return word == "hint" ? FetchHint(post, train, say) : FetchRegister(post);
        });
  }

  BackgroundQueue::Continuation FetchHint(const std::string& post, const std::string& train,
                                          const Speech& say) {
    return [this, reply = participant_.Hint(post, train, say)] {
      if (reply.outcome != Reply::Outcome::kOk) return Report("hint", reply);
      marked_ = {reply.marked.begin(), reply.marked.end()};
      window_.Log(TimeOfDay(time_ms_), StyledText(reply.text, Style::kBlue));
    };
  }

  BackgroundQueue::Continuation FetchRegister(const std::string& post) {
    return [this, entries = participant_.ReadRegister(post)] {
      if (!entries) return Report("register", Reply::Of(entries.error()));
      window_.Open([all = *entries](const Viewing& viewing) { return DrawRegister(viewing, all); });
    };
  }

  Participant& participant_;
  Speech say_;
  std::string post_;  // The one on show.
  std::set<std::string> marked_;
  std::int64_t time_ms_ = 0;
  bool quit_ = false;
  Screen screen_;
  Window window_;
  BackgroundQueue background_;
};

}  // namespace

bool HasTerminal() {
  const char* terminal = std::getenv("TERM");
  const bool dumb = terminal != nullptr && std::string_view(terminal) == "dumb";
  return isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0 && !dumb;
}

Result<> RunConsole(Participant& participant, Speech say, std::string_view greeting) {
  return Console(participant, say, greeting).Run();
}

}  // namespace seinhuis::terminal
