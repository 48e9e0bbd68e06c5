#include "server/service/classes/enrolment.h"

#include <algorithm>

#include "proto/common/text/words.h"
#include "server/service/access/codes.h"
#include "server/service/access/pseudonyms.h"
#include "server/service/classes/refuse.h"
#include "server/service/hosting/look_alike.h"
#include "server/service/hosting/operator_name.h"
#include "server/service/hosting/recent_commands.h"

namespace seinhuis::classes {
namespace {

constexpr std::size_t kTraineeIdLetters = 10;
constexpr std::size_t kSaltLetters = 26;  // 130 bits.
constexpr std::size_t kShortestRequestId = 16;
constexpr std::size_t kLongestRequestId = 64;

const Trainee* FindByName(const ClassState& state, std::string_view name) {
  const auto found = std::ranges::find_if(
      state.trainees, [&](const Trainee& one) { return hosting::IsSameName(one.name(), name); });
  return found == state.trainees.end() ? nullptr : &*found;
}

rpc::Result<std::string> FreeName(const ClassState& state, std::string_view typed,
                                  std::string_view own_id) {
  return CheckName(typed).and_then([&](std::string name) -> rpc::Result<std::string> {
    const Trainee* holder = FindByName(state, name);
    if (holder == nullptr || holder->id == own_id) return name;
    return Refuse(rpc::Code::kAlreadyExists,
                  "somebody in this class has that name already; add a surname or an initial",
                  "iemand in deze klas heeft die naam al; voeg een achternaam of een letter toe");
  });
}

rpc::Result<> HasRoomForOneMore(const ClassState& state) {
  const auto present = std::ranges::count(state.trainees, false, &Trainee::removed);
  if (static_cast<std::size_t>(present) < kMostTrainees) return {};
  return Refuse(rpc::Code::kResourceExhausted, "the class is full: it has {} trainees",
                "de klas is vol: ze heeft {} cursisten", kMostTrainees);
}

}  // namespace

rpc::Result<std::string> CheckName(std::string_view typed) {
  std::string name(Trim(typed));
  if (name.empty()) return Refuse(rpc::Code::kInvalidArgument, "give a name", "vul een naam in");
  if (const std::optional<Text> objection = hosting::ObjectionToName(name)) {
    return tl::unexpected(rpc::Status{rpc::Code::kInvalidArgument, objection->en, objection->nl});
  }
  return name;
}

rpc::Result<const Trainee*> ResolveTrainee(const ClassState& state, std::string_view named) {
  if (named.empty())
    return Refuse(rpc::Code::kInvalidArgument, "name a trainee", "noem een cursist");
  if (const Trainee* trainee = state.FindTrainee(named)) return trainee;
  if (const Trainee* trainee = FindByName(state, named)) return trainee;
  return Refuse(rpc::Code::kNotFound, "this class has no trainee '{}'",
                "deze klas heeft geen cursist '{}'", named);
}

const Trainee* EnrolledBy(const ClassState& state, std::string_view request_id,
                          std::string_view name) {
  if (request_id.empty()) return nullptr;
  const auto found = std::ranges::find_if(state.trainees, [&](const Trainee& one) {
    // A code that has been replaced must not come back this way.
    return one.request == hosting::Fingerprint(request_id) && one.names.enrolled_as == Trim(name) &&
           one.revocations == 0 && !one.removed;
  });
  return found == state.trainees.end() ? nullptr : &*found;
}

rpc::Result<std::string> Enrol(ClassState& draft, std::string_view name,
                               std::string_view request_id) {
  if (!request_id.empty() &&
      (request_id.size() < kShortestRequestId || request_id.size() > kLongestRequestId)) {
    return Refuse(rpc::Code::kInvalidArgument, "a request_id has {} to {} characters",
                  "een request_id heeft {} tot {} tekens", kShortestRequestId, kLongestRequestId);
  }
  if (draft.trainees.size() >= kMostEver) {
    return Refuse(rpc::Code::kResourceExhausted,
                  "the class has had {} trainees; forget some of those who were removed",
                  "de klas heeft {} cursisten gehad; vergeet er enkele die zijn uitgeschreven",
                  kMostEver);
  }
  return HasRoomForOneMore(draft)
      .and_then([&] { return FreeName(draft, name, ""); })
      .map([&](const std::string& free) {
        const std::string salt = access::RandomWord(kSaltLetters);
        draft.trainees.push_back(
            {.id = access::RandomWord(kTraineeIdLetters),
             .names = {access::PseudonymOf(salt, free), salt, free, free},
             .request = request_id.empty() ? 0 : hosting::Fingerprint(request_id)});
        return draft.trainees.back().id;
      });
}

rpc::Result<> Rename(ClassState& draft, const std::string& trainee, std::string_view name) {
  return FreeName(draft, name, trainee).map([&](std::string free) {
    draft.FindTrainee(trainee)->names.name = std::move(free);
  });
}

rpc::Result<> SetRemoved(ClassState& draft, const std::string& trainee, bool removed) {
  Trainee& one = *draft.FindTrainee(trainee);
  if (one.removed == removed) return {};
  if (!removed) return HasRoomForOneMore(draft).map([&] { one.removed = false; });
  one.removed = true;
  one.hand_raised_ms = 0;
  draft.Unplace(trainee);
  return {};
}

void Forget(ClassState& draft, const std::string& trainee) {
  draft.Unplace(trainee);
  std::erase_if(draft.trainees, [&](const Trainee& one) { return one.id == trainee; });
}

}  // namespace seinhuis::classes
