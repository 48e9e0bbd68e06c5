#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "server/service/classes/class_state.h"
#include "server/transport/rpc/call.h"

// Who gets which post. Nothing here opens an exercise or touches the disk.
namespace seinhuis::classes {

// The exercise's seats, and then the posts that its robots work. Among each, one that has no robot
// comes first, and a dispatcher before a neighbour.
[[nodiscard]] std::vector<DealtPost> PostsToDeal(const Scenario& scenario);

// A post may be given by its short name, where that is unambiguous.
[[nodiscard]] rpc::Result<std::string> ResolveDealtPost(std::span<const DealtPost> posts,
                                                        std::string_view named);

// As few crews as can be, which differ in size by one at most.
[[nodiscard]] std::vector<std::vector<std::string>> SplitIntoCrews(
    std::span<const std::string> trainees, std::size_t crew_size);

// How often a trainee has worked a post before.
using TimesWorked = std::function<int(const std::string& trainee, const std::string& post)>;

// Each post goes to whoever has worked it least. Those who are left over look on.
[[nodiscard]] std::vector<Member> Deal(std::vector<std::string> trainees,
                                       std::span<const DealtPost> posts, const TimesWorked& worked);

// At the first post that is free, or else to look on where the fewest do.
void AddMember(std::vector<Member>& members, std::span<const DealtPost> posts, std::string trainee);

// Everybody moves on to the next post. Onlookers take their turn; without any, so do the posts
// that robots were working. A post that has no robot is not left empty for that.
void Rotate(std::vector<Member>& members, std::span<const DealtPost> posts);

// Whoever has that post gets the trainee's former place, or looks on if there was none.
void Move(ClassState& state, const std::string& trainee, Crew& crew, const std::string& post,
          bool looks_on);

}  // namespace seinhuis::classes
