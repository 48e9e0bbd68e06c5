#include "server/tools/rehearse/rehearsal.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "server/core/exercise/random.h"
#include "server/tools/proof/in_parallel.h"
#include "server/tools/rehearse/possible_slips.h"

namespace seinhuis::rehearse {
namespace {

// A run may end before all its slips have had a turn. It is then drawn anew, but not for ever.
constexpr int kMostDraws = 20;

std::size_t DrawIndex(Random& random, std::size_t size) {
  return static_cast<std::size_t>(random.Next() % size);
}

template <typename T>
const T& DrawOne(Random& random, const std::vector<T>& items) {
  return items[DrawIndex(random, items.size())];
}

// Keeps `count` of the items, in their order.
template <typename T>
void KeepSample(Random random, std::size_t count, std::vector<T>& items) {
  std::vector<T> kept;
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (DrawIndex(random, items.size() - index) < count - kept.size()) kept.push_back(items[index]);
  }
  items = std::move(kept);
}

// Takes the run on to a later moment, and draws a slip there for a post that has made none, or a
// fault if there has been none. Returns nothing if the run has no such moment left.
std::optional<Slip> DrawLaterSlip(Run& run, const std::vector<language::Thing>& parts,
                                  Random& random) {
  Run obedient = run.Fork();
  obedient.Finish();
  const std::span<const Moment> later = obedient.moments().subspan(run.moments().size());

  std::vector<std::optional<PostId>> slippers;  // The one without a post is the instructor.
  if (!run.had_fault() && !parts.empty() && !later.empty()) slippers.emplace_back();
  for (const PostId post : run.station().posts.ids()) {
    const bool acts = std::ranges::count(later, post, &Moment::post) > 0;
    if (acts && !obedient.HasSlipped(post)) slippers.emplace_back(post);
  }
  if (slippers.empty()) return std::nullopt;
  const std::optional<PostId> slipper = DrawOne(random, slippers);

  std::vector<const Moment*> moments;
  for (const Moment& moment : later) {
    if (!slipper || moment.post == slipper) moments.push_back(&moment);
  }
  const Moment& moment = *DrawOne(random, moments);
  while (run.ToNextMoment() && run.moment() != moment) run.Obey();
  if (slipper) return DrawOne(random, SlipsOfPost(run));
  return Slip{.moment = moment, .type = Slip::Type::kFault, .part = DrawOne(random, parts)};
}

}  // namespace

std::string NameOfRun(const Case& of, std::span<const Slip> slips) {
  return of.name + ": " + Describe(of.scenario->station(kStation), slips);
}

Rehearsal::Rehearsal(const Scenario& at_rest, const Selection& selection, const Hooks& hooks,
                     int threads)
    : station_(at_rest.stations[kStation]),
      selection_(selection),
      threads_(threads),
      cases_(CasesOf(at_rest)) {
  std::erase_if(cases_,
                [&](const Case& of) { return selection.cases && !selection.cases(of.name); });
  proof::InParallel(
      cases_, threads, [&](const Case& of) { return RunClean(of, hooks); },
      [&](const Case&, CleanRun clean) { clean_runs_.push_back(std::move(clean)); });

  for (std::size_t index = 0; index < cases_.size(); ++index) {
    for (const CleanRun::Branch& branch : clean_runs_[index].branches) {
      for (const Slip& slip : branch.slips) {
        if (selection.only && !selection.only(NameOfRun(cases_[index], {&slip, 1}))) continue;
        singles_.push_back({index, &branch, &slip});
      }
    }
  }
  if (selection.sample && selection.slips == 1) {
    KeepSample(Random(selection.seed, station_->name), *selection.sample, singles_);
  }
}

std::size_t Rehearsal::SlippedRunCount() const {
  return selection_.slips == 1 || singles_.empty() ? singles_.size() : selection_.sample.value();
}

std::size_t Rehearsal::RunCount() const {
  const auto failed = [](const CleanRun& clean) { return !clean.verdict.empty(); };
  return SlippedRunCount() + static_cast<std::size_t>(std::ranges::count_if(clean_runs_, failed));
}

std::vector<std::string> Rehearsal::UnusedRoutes() const {
  std::vector<std::string> unused;
  for (const Route& route : station_->routes) {
    const auto used = [&](const CleanRun& clean) { return clean.touched.contains(route.element); };
    if (std::ranges::none_of(clean_runs_, used)) unused.push_back(route.id);
  }
  return unused;
}

std::vector<std::string> Rehearsal::Names() const {
  std::vector<std::string> names;
  for (std::size_t index = 0; index < cases_.size(); ++index) {
    if (!clean_runs_[index].verdict.empty()) names.push_back(NameOfRun(cases_[index], {}));
  }
  for (const SingleSlip& single : singles_) {
    names.push_back(NameOfRun(cases_[single.case_index], {single.slip, 1}));
  }
  return names;
}

void Rehearsal::Perform(const std::function<void(const Outcome&)>& deliver) const {
  for (std::size_t index = 0; index < cases_.size(); ++index) {
    const Verdict& verdict = clean_runs_[index].verdict;
    if (!verdict.empty()) deliver({&cases_[index], {}, verdict});
  }
  std::vector<std::size_t> numbers(SlippedRunCount());
  std::iota(numbers.begin(), numbers.end(), 0);
  proof::InParallel(
      numbers, threads_, [&](std::size_t number) { return PerformOne(number); },
      [&](std::size_t, const Outcome& outcome) { deliver(outcome); });
}

Outcome Rehearsal::PerformOne(std::size_t number) const {
  const std::size_t wanted =
      std::min(static_cast<std::size_t>(selection_.slips), station_->posts.size() + 1);
  Random random(selection_.seed, station_->name, number + 1);
  Outcome outcome;
  try {
    for (int draw = 1;; ++draw) {
      const SingleSlip& first = wanted == 1 ? singles_[number] : DrawOne(random, singles_);
      outcome = {&cases_[first.case_index]};
      Run run = first.branch->run.Fork();
      for (std::optional<Slip> slip = *first.slip; slip;) {
        const auto made = run.Make(outcome.slips.emplace_back(*slip));
        if (!made) throw std::logic_error(made.error());
        if (outcome.slips.size() == wanted) break;
        slip = DrawLaterSlip(run, clean_runs_[first.case_index].parts, random);
      }
      if (outcome.slips.size() < wanted && draw < kMostDraws) continue;
      run.Finish();
      outcome.verdict = Judge(run, run.Assess());
      return outcome;
    }
  } catch (const std::exception& error) {
    // The other runs are still worth having, and this one's file leads to the cause.
    outcome.verdict = {{Count::kLooped, std::string("internal error: ") + error.what()}};
    return outcome;
  }
}

}  // namespace seinhuis::rehearse
