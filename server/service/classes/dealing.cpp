#include "server/service/classes/dealing.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "proto/common/text/words.h"
#include "server/core/exercise/names.h"
#include "server/service/classes/refuse.h"
#include "server/training/debrief/route_log.h"

namespace seinhuis::classes {
namespace {

auto WorkerAt(std::vector<Member>& members, const std::string& post) {
  return std::ranges::find_if(
      members, [&](const Member& member) { return member.post == post && !member.looks_on; });
}

}  // namespace

std::vector<DealtPost> PostsToDeal(const Scenario& scenario) {
  const auto is_seat = [&](PostRef post) { return std::ranges::count(scenario.seats, post) > 0; };
  const auto has_robot = [&](PostRef post) {
    return std::ranges::count(scenario.robots, post) > 0;
  };
  std::vector<PostRef> posts = PostsOf(scenario);
  std::erase_if(posts, [&](PostRef post) { return !is_seat(post) && !has_robot(post); });
  std::ranges::stable_sort(posts, {}, [&](PostRef post) {
    return std::tuple(!is_seat(post), has_robot(post), scenario.post(post).role);
  });
  std::vector<DealtPost> dealt;
  dealt.reserve(posts.size());
  for (const PostRef post : posts) {
    dealt.push_back({NameOf(scenario, post),
                     debrief::AtStation(scenario.station(post.station), scenario.post(post).title),
                     has_robot(post), is_seat(post)});
  }
  return dealt;
}

rpc::Result<std::string> ResolveDealtPost(std::span<const DealtPost> posts,
                                          std::string_view named) {
  std::vector<std::string> all;
  std::vector<std::string> meant;
  for (const DealtPost& one : posts) {
    all.push_back(one.post);
    const std::string_view short_name = std::string_view(one.post).substr(one.post.find('.') + 1);
    if (SameWord(named, one.post) || SameWord(named, short_name)) meant.push_back(one.post);
  }
  if (meant.size() == 1) return meant.front();
  return Refuse(rpc::Code::kInvalidArgument, "choose one of these posts: {}",
                "kies een van deze posten: {}", Join(all, ", "));
}

std::vector<std::vector<std::string>> SplitIntoCrews(std::span<const std::string> trainees,
                                                     std::size_t crew_size) {
  std::vector<std::vector<std::string>> crews((trainees.size() + crew_size - 1) / crew_size);
  for (std::size_t i = 0; i < trainees.size(); ++i) {
    crews[i * crews.size() / trainees.size()].push_back(trainees[i]);
  }
  return crews;
}

std::vector<Member> Deal(std::vector<std::string> trainees, std::span<const DealtPost> posts,
                         const TimesWorked& worked) {
  std::vector<Member> members;
  while (!trainees.empty()) {
    const std::string& post = posts[std::min(members.size(), posts.size() - 1)].post;
    const auto next = std::ranges::min_element(
        trainees, {}, [&](const std::string& trainee) { return worked(trainee, post); });
    AddMember(members, posts, std::move(*next));
    trainees.erase(next);
  }
  return members;
}

void AddMember(std::vector<Member>& members, std::span<const DealtPost> posts,
               std::string trainee) {
  const auto is_held = [&](const DealtPost& post) {
    return WorkerAt(members, post.post) != members.end();
  };
  const DealtPost& emptiest = *std::ranges::min_element(posts, {}, [&](const DealtPost& post) {
    return is_held(post) ? std::ranges::count(members, post.post, &Member::post) : 0;
  });
  members.push_back({std::move(trainee), emptiest.post, is_held(emptiest)});
}

void Rotate(std::vector<Member>& members, std::span<const DealtPost> posts) {
  // The places in their order, each with who has it now.
  std::vector<Member> places;
  const bool some_look_on = std::ranges::count(members, true, &Member::looks_on) > 0;
  const bool robots_can_relieve = std::ranges::all_of(posts, &DealtPost::robot);
  for (const DealtPost& post : posts) {
    const auto holder = WorkerAt(members, post.post);
    if (holder != members.end()) {
      places.push_back(*holder);
    } else if (robots_can_relieve && !some_look_on) {
      places.push_back({.post = post.post});
    }
  }
  std::ranges::copy_if(members, std::back_inserter(places), &Member::looks_on);

  members.clear();
  for (std::size_t i = 0; i < places.size(); ++i) {
    const Member& next = places[(i + 1) % places.size()];
    if (places[i].trainee.empty()) continue;
    members.push_back({places[i].trainee, next.post, next.looks_on});
  }
}

void Move(ClassState& state, const std::string& trainee, Crew& crew, const std::string& post,
          bool looks_on) {
  Member* const former = state.MemberOf(trainee);
  const auto holder = WorkerAt(crew.members, post);
  const bool displaces = !looks_on && holder != crew.members.end() && holder->trainee != trainee;
  if (displaces && former != nullptr && !state.CrewOf(trainee)->ended) {
    std::swap(former->trainee, holder->trainee);
    former->ready = holder->ready = false;
    return;
  }
  if (displaces) holder->looks_on = true;
  if (state.CrewOf(trainee) == &crew) {
    *former = {trainee, post, looks_on};
    return;
  }
  state.Unplace(trainee);
  crew.members.push_back({trainee, post, looks_on});
}

}  // namespace seinhuis::classes
