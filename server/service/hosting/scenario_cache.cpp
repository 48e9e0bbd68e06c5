#include "server/service/hosting/scenario_cache.h"

#include <algorithm>

#include "server/service/hosting/restore.h"

namespace seinhuis::hosting {
namespace {

constexpr std::size_t kScenariosKept = 24;

}  // namespace

template <typename Matches>
PresenterPtr ScenarioCache::Find(Matches matches) {
  const std::scoped_lock lock(mutex_);
  const auto found = std::ranges::find_if(cached_, matches);
  if (found == cached_.end()) return nullptr;
  std::rotate(cached_.begin(), found, found + 1);
  return cached_.front().presenter;
}

PresenterPtr ScenarioCache::Add(Files files, const std::shared_ptr<const Scenario>& scenario) {
  auto presenter = std::make_shared<const views::Presenter>(scenario);
  const std::scoped_lock lock(mutex_);
  if (cached_.size() >= kScenariosKept) cached_.pop_back();
  cached_.push_front({std::move(files), presenter});
  return presenter;
}

PresenterPtr ScenarioCache::For(const std::shared_ptr<const Scenario>& scenario) {
  const PresenterPtr known =
      Find([&](const Cached& cached) { return cached.presenter->shared_scenario() == scenario; });
  return known ? known : Add(catalogue::FilesOf(*scenario), scenario);
}

rpc::Result<PresenterPtr> ScenarioCache::Of(const db::Reader& reader, std::string_view exercise) {
  auto origin = reader.OriginOf(exercise);
  if (!origin) return Failed(origin.error());
  if (auto known = Find([&](const Cached& cached) { return cached.files == origin->files; })) {
    return known;
  }
  const catalogue::Catalogue::Found scenario = catalogue_.FromCopies(origin->files);
  if (!scenario) return rpc::Fail(rpc::Code::kDataLoss, scenario.error().Describe());
  return Add(std::move(origin->files), *scenario);
}

void ScenarioCache::Clear() {
  const std::scoped_lock lock(mutex_);
  cached_.clear();
}

}  // namespace seinhuis::hosting
