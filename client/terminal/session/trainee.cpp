#include "client/terminal/session/trainee.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "client/terminal/link/desk_feed.h"
#include "client/terminal/session/console.h"
#include "client/terminal/session/desk_words.h"
#include "client/terminal/session/piped.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

struct Place {
  std::string exercise;
  std::string post;
  bool looks_on = false;

  bool operator==(const Place&) const = default;
};

std::optional<Place> PlaceIn(const v1::Desk& desk) {
  if (desk.crew().phase() == v1::Crew::PHASE_ENDED) return std::nullopt;
  const auto& members = desk.crew().members();
  const auto own = std::ranges::find(members, desk.trainee().trainee(), &v1::Crew::Member::trainee);
  if (own == members.end()) return std::nullopt;
  return Place{desk.crew().exercise(), own->post(), own->looks_on()};
}

std::string WhyNoPlace(const v1::Desk& desk, const Speech& say) {
  if (desk.barred()) {
    return say("the class is taking an examination that you have already taken",
               "de klas doet een examen dat u al hebt gedaan");
  }
  if (desk.has_crew()) {
    return say("your exercise has ended, and the next has not been assigned yet",
               "uw oefening is afgelopen, en de volgende is nog niet toegewezen");
  }
  return say("you have no place yet: the instructor has not assigned you an exercise",
             "u hebt nog geen plaats: de instructeur heeft u geen oefening toegewezen");
}

std::string DescribeMark(const v1::Attempt& attempt, const Speech& say) {
  std::string text =
      fmt::format(fmt::runtime(say("{}: {}, {} of 100 points\n", "{}: {}, {} van 100 punten\n")),
                  say(attempt.title()),
                  attempt.passed() ? say("passed", "voldoende") : say("not passed", "onvoldoende"),
                  attempt.mark().points());
  for (const v1::Text& reason : attempt.mark().reasons()) text += "  " + say(reason) + "\n";
  for (const v1::Text& points : attempt.mark().deductions()) text += "  " + say(points) + "\n";
  return text;
}

// What is on the screen between two places.
std::string DescribeWait(const v1::Desk& desk, const Speech& say) {
  std::string text = desk.has_attempt() ? DescribeMark(desk.attempt(), say) : "";
  if (!desk.message().empty()) text += say("Instructor: ", "Instructeur: ") + desk.message() + "\n";
  std::string choices = desk.may_try_again() ? "try again, " : "";
  if (desk.may_try_from_mistake()) choices += "try from mistake, ";
  if (desk.may_choose()) choices += "lesson NAME, ";
  return text + fmt::format("{} ({}):\n{}.\n{}{}hand up, quit\n", desk.trainee().name(),
                            desk.class_name(), WhyNoPlace(desk, say),
                            say("Your post will open here by itself. You can type: ",
                                "Uw post verschijnt hier vanzelf. U kunt typen: "),
                            choices);
}

void ShowNow(const std::string& text) {
  std::fputs(PrintableLines(text).c_str(), stdout);
  std::fflush(stdout);
}

class ClassAttendance {
 public:
  ClassAttendance(Server& server, Speech say) : server_(server), say_(say) {}

  Result<> Run() {
    auto feed = DeskFeed::Begin(server_, say_("en", "nl"), [this] { wakeup_.Ring(); });
    if (!feed) return tl::unexpected(feed.error());
    feed_ = std::move(*feed);
    return HasTerminal() ? FollowPlaces() : ServeOnePlace();
  }

 private:
  Result<> ServeOnePlace() {
    const Result<v1::Desk> desk = feed_->desk();
    if (!desk) return tl::unexpected(desk.error());
    const std::optional<Place> place = PlaceIn(*desk);
    if (!place) return Fail(Failure::Kind::kRejected, WhyNoPlace(*desk, say_));
    return Take(*place, /*ready=*/true).and_then([&](const auto& participant) {
      return ServePipe(*participant, say_);
    });
  }

  Result<> FollowPlaces() {
    std::optional<Place> former;
    // Whoever has just typed the command is ready. Later they may have walked away.
    for (bool just_came = true;; just_came = false) {
      const Result<v1::Desk> desk = feed_->desk();
      if (!desk) return tl::unexpected(desk.error());
      const std::optional<Place> place = PlaceIn(*desk);
      if (place != former) former.reset();
      if (!place || former) {
        if (!Wait(*desk, /*in_between=*/former.has_value())) return {};
        continue;
      }
      Result<> worked = Work(*place, desk->crew(), just_came);
      if (worked || !HasMovedOn(*place, worked.error())) return worked;
      former = place;
    }
  }

  Result<std::unique_ptr<Participant>> Take(const Place& place, bool ready) {
    auto participant = Participant::Open(
        server_, {.role = place.looks_on ? Participant::Role::kObserver : Participant::Role::kSeat,
                  .exercise = place.exercise,
                  .post = place.post,
                  .language = say_("en", "nl"),
                  .in_class = true});
    if (participant && ready && !place.looks_on) {
      // The post can be worked even if this fails, and the instructor can start the clock.
      std::ignore = TellTheDesk(server_, place.exercise, "ready", say_);
    }
    return participant;
  }

  // Succeeds when the trainee leaves.
  Result<> Work(const Place& place, const v1::Crew& crew, bool ready) {
    // The server may have been away since the last place.
    if (!ready) std::ignore = server_.Reconnect();
    std::string greeting;
    if (place.looks_on) {
      greeting = say_("You are looking on at this post.", "U kijkt mee op deze post.");
    } else if (crew.phase() == v1::Crew::PHASE_GETTING_READY && !ready) {
      greeting = say_("This is your next place. When you are ready to begin, type: ready",
                      "Dit is uw volgende plaats. Als u klaar bent om te beginnen, typ dan: ready");
    }
    shown_.clear();
    return Take(place, ready).and_then([&](const auto& participant) {
      return RunConsole(*participant, say_, greeting);
    });
  }

  // Otherwise the seat was taken over, and taking it back would start a tug of war. The desk may
  // not have heard yet, so this asks.
  bool HasMovedOn(const Place& place, const Failure& failure) const {
    if (failure.kind == Failure::Kind::kFinished) return true;
    const Result<v1::IdentifyResponse> now = server_.Call(v1::IdentifyRequest());
    return now && Place{now->exercise(), now->post(), now->looks_on()} != place;
  }

  // Until the desk changes, or a line is typed. False if the trainee leaves.
  bool Wait(const v1::Desk& desk, bool in_between) {
    if (std::string text = DescribeWait(desk, say_); !in_between && text != shown_) {
      ShowNow(text);
      shown_ = std::move(text);
    }
    if (!wakeup_.AwaitInput()) return true;
    // A terminal gives a line at a time.
    std::array<char, 4096> typed{};
    const ssize_t size = read(STDIN_FILENO, typed.data(), typed.size());
    if (size <= 0) return false;
    const std::string line = MendUtf8(Trim({typed.data(), static_cast<std::size_t>(size)}));
    if (SameWord(line, "quit") || SameWord(line, "exit")) return false;
    if (line.empty()) return true;
    std::ignore = server_.Reconnect();
    ShowNow(TellTheDesk(server_, desk.crew().exercise(), line, say_).ForPrograms() + "\n");
    return true;
  }

  Server& server_;
  const Speech say_;
  std::string shown_;
  Wakeup wakeup_;
  std::unique_ptr<DeskFeed> feed_;
};

}  // namespace

Result<> AttendClass(Server& server, Speech say) { return ClassAttendance(server, say).Run(); }

}  // namespace seinhuis::terminal
