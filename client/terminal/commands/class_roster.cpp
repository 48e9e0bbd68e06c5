// Classes, their rooms, and who is in them.

#include <fmt/core.h>

#include "client/terminal/commands/class_calls.h"
#include "client/terminal/commands/json.h"

namespace seinhuis::terminal {
namespace {

std::string DoorOf(const v1::Room& room, const Speech& say) {
  return room.open() ? say("open", "open") : say("closed", "dicht");
}

Lines RoomLines(const v1::Room& room, const Speech& say) {
  Lines lines = {
      StyledText(say("Class ", "Klas ")).Add(room.name(), Style::kBold), StyledText(),
      StyledText(say("The room's code is ", "De code van het lokaal is "))
          .Add(room.code(), Style::kBold)
          .Add(room.open() ? say(". Trainees enrol once, in any of these ways:",
                                 ". Cursisten schrijven zich eenmaal in, op een van "
                                 "deze manieren:")
                           : say(", but its door is closed.", ", maar de deur is dicht."))};
  if (!room.address().empty()) lines.emplace_back("  " + room.address());
  if (!room.link().empty()) lines.emplace_back("  " + room.link());
  lines.emplace_back("  seinhuis enrol " + room.invitation() + say(" --name NAME", " --name NAAM"));
  return lines;
}

Lines TraineeLines(const v1::Trainee& trainee, const Speech& say) {
  Lines lines = {StyledText(trainee.name(), Style::kBold)};
  if (trainee.removed()) {
    lines[0].Add(say(" is no longer in the class.", " zit niet meer in de klas."));
    return lines;
  }
  lines[0].Add(say(" has the personal code ", " heeft de persoonlijke code ") + trainee.code());
  lines.emplace_back("  seinhuis join " + trainee.invitation());
  if (!trainee.link().empty()) lines.emplace_back("  " + trainee.link());
  return lines;
}

Result<Exit> PrintRoom(const Result<v1::Class>& one, const Settings& settings, bool json) {
  if (!one) return tl::unexpected(one.error());
  PrintLines(json ? Lines{StyledText(ToJson(*one))} : RoomLines(one->room(), SpeechOf(settings)));
  return Exit::kSuccess;
}

Result<Exit> PrintTrainee(const Result<v1::Trainee>& trainee, const Settings& settings, bool json) {
  if (!trainee) return tl::unexpected(trainee.error());
  PrintLines(json ? Lines{StyledText(ToJson(*trainee))}
                  : TraineeLines(*trainee, SpeechOf(settings)));
  return Exit::kSuccess;
}

}  // namespace

Result<Exit> CreateClass(const Settings& settings, const std::string& name, bool json) {
  v1::CreateClassRequest request;
  request.set_name(name);
  request.set_language(SpeechOf(settings)("en", "nl"));
  return PrintRoom(CallWith(settings, request), settings, json);
}

Result<Exit> ListClasses(const Settings& settings, bool json) {
  const auto list = CallWith(settings, v1::ListClassesRequest());
  if (!list) return tl::unexpected(list.error());
  if (json) return Confirm(list, ToJson(*list));
  const Speech say = SpeechOf(settings);
  if (list->classes().empty()) {
    return Confirm(list, say("There is no class yet. Make one with: seinhuis class create NAME",
                             "Er is nog geen klas. Maak er een met: seinhuis class create NAAM"));
  }
  std::vector<Lines> rows = {
      Headings({say("class", "klas"), "code", say("door", "deur"), say("enrolled", "ingeschreven"),
                say("present", "aanwezig")})};
  for (const v1::Class& one : list->classes()) {
    const v1::Room& room = one.room();
    rows.push_back({StyledText(room.name(), Style::kBold), StyledText(room.code()),
                    StyledText(DoorOf(room, say)), StyledText(std::to_string(room.enrolled())),
                    StyledText(std::to_string(room.present()))});
  }
  PrintLines(Tabulate(rows, OutputWidth()));
  return Exit::kSuccess;
}

Result<Exit> ShowClassCodes(const Settings& settings, const ClassTarget& target, bool json) {
  if (target.trainee) {
    const auto request = RequestAbout<v1::UpdateTraineeRequest>(settings, target);
    return PrintTrainee(CallWith(settings, request), settings, json);
  }
  const auto one = CallWith(settings, RequestAbout<v1::UpdateClassRequest>(settings, target));
  Result<Exit> printed = PrintRoom(one, settings, json);
  if (!one || json) return printed;
  for (const v1::Trainee& trainee : one->trainees()) {
    PrintLine("");
    PrintLines(TraineeLines(trainee, SpeechOf(settings)));
  }
  return printed;
}

Result<Exit> RevokeClassCode(const Settings& settings, const ClassTarget& target, bool json) {
  if (target.trainee) {
    auto request = RequestAbout<v1::UpdateTraineeRequest>(settings, target);
    request.set_replace_code(true);
    return PrintTrainee(CallWith(settings, request), settings, json);
  }
  auto request = RequestAbout<v1::UpdateClassRequest>(settings, target);
  request.set_replace_code(true);
  return PrintRoom(CallWith(settings, request), settings, json);
}

Result<Exit> SetDoor(const Settings& settings, const ClassTarget& target, bool open) {
  auto request = RequestAbout<v1::UpdateClassRequest>(settings, target);
  request.set_open(open);
  const Speech say = SpeechOf(settings);
  return Confirm(CallWith(settings, request),
                 open ? say("The door is open.", "De deur is open.")
                      : say("The door is closed. Those who have enrolled can still come in.",
                            "De deur is dicht. Wie is ingeschreven, kan nog binnenkomen."));
}

Result<Exit> Rename(const Settings& settings, const ClassTarget& target, const std::string& name) {
  const Speech say = SpeechOf(settings);
  if (target.trainee) {
    auto request = RequestAbout<v1::UpdateTraineeRequest>(settings, target);
    request.set_name(name);
    return Confirm(CallWith(settings, request),
                   say("The trainee is now called ", "De cursist heet nu ") + name);
  }
  auto request = RequestAbout<v1::UpdateClassRequest>(settings, target);
  request.set_name(name);
  return Confirm(CallWith(settings, request),
                 say("The class is now called ", "De klas heet nu ") + name);
}

Result<Exit> DeleteClass(const Settings& settings, const ClassTarget& target, bool confirmed) {
  const Speech say = SpeechOf(settings);
  if (!confirmed) {
    return Fail(Failure::Kind::kUsage,
                say("deleting a class erases everybody's name and results for good; add --yes if "
                    "you are sure",
                    "een klas verwijderen wist ieders naam en resultaten voorgoed; voeg --yes toe "
                    "als u het zeker weet"));
  }
  return Confirm(CallWith(settings, RequestAbout<v1::DeleteClassRequest>(settings, target)),
                 say("The class is deleted, and everybody in it is forgotten.",
                     "De klas is verwijderd, en iedereen erin is vergeten."));
}

Result<Exit> Enrol(const Settings& settings, const std::string& invitation, const std::string& name,
                   bool json) {
  const Speech say = SpeechOf(settings);
  const Result<CodeHolder> holder = ConnectByCode(settings, invitation);
  if (!holder && holder.error().kind == Failure::Kind::kStranger) {
    return Fail(
        Failure::Kind::kStranger,
        say("no room has that code; check it, or ask the instructor for the present one",
            "geen lokaal heeft die code; kijk hem na, of vraag de instructeur om de huidige"));
  }
  if (!holder) return tl::unexpected(holder.error());
  if (holder->caller.role() != v1::IdentifyResponse::ROLE_ROOM) {
    return Fail(Failure::Kind::kRejected,
                say("that is not a room's code, and needs no enrolling: seinhuis join CODE",
                    "dat is geen code van een lokaal; inschrijven hoeft niet: seinhuis join CODE"));
  }
  auto request = RequestAbout<v1::EnrolRequest>(settings, {});
  request.set_name(name);
  const Result<v1::Trainee> trainee = holder->server->Call(request);
  Result<Exit> printed = PrintTrainee(trainee, settings, json);
  if (trainee && !json) {
    PrintLine(
        say("Keep this code to yourself, for every lesson: it leads to your place and your "
            "results.",
            "Bewaar deze code voor uzelf, voor elke les: hij leidt naar uw plaats en uw "
            "resultaten."));
  }
  return printed;
}

Result<Exit> AddTrainee(const Settings& settings, const ClassTarget& target,
                        const std::string& name, bool json) {
  auto request = RequestAbout<v1::EnrolRequest>(settings, target);
  request.set_name(name);
  return PrintTrainee(CallWith(settings, request), settings, json);
}

Result<Exit> SetRemoved(const Settings& settings, const ClassTarget& target, bool removed) {
  auto request = RequestAbout<v1::UpdateTraineeRequest>(settings, target);
  request.set_removed(removed);
  return PrintTrainee(CallWith(settings, request), settings, /*json=*/false);
}

Result<Exit> ForgetTrainee(const Settings& settings, const ClassTarget& target, bool confirmed) {
  const Speech say = SpeechOf(settings);
  if (!confirmed) {
    return Fail(Failure::Kind::kUsage,
                say("forgetting erases that person's name and results for good; add --yes if you "
                    "are sure",
                    "vergeten wist iemands naam en resultaten voorgoed; voeg --yes toe als u het "
                    "zeker weet"));
  }
  return Confirm(CallWith(settings, RequestAbout<v1::ForgetRequest>(settings, target)),
                 say("The trainee is forgotten. Earlier backups and exports still hold the name.",
                     "De cursist is vergeten. In eerdere kopieën en exports staat de naam nog."));
}

}  // namespace seinhuis::terminal
