#include "server/service/hosting/repertoire.h"

#include <algorithm>

#include "server/service/hosting/recall.h"

namespace seinhuis::hosting {
namespace {

constexpr std::size_t kPiecesKept = 24;

}  // namespace

template <typename Matches>
PresenterPtr Repertoire::Find(Matches matches) {
  const std::scoped_lock lock(mutex_);
  const auto found = std::ranges::find_if(pieces_, matches);
  if (found == pieces_.end()) return nullptr;
  std::rotate(pieces_.begin(), found, found + 1);
  return pieces_.front().presenter;
}

PresenterPtr Repertoire::Add(Files files, const std::shared_ptr<const Scenario>& scenario) {
  auto presenter = std::make_shared<const views::Presenter>(scenario);
  const std::scoped_lock lock(mutex_);
  if (pieces_.size() >= kPiecesKept) pieces_.pop_back();
  pieces_.push_front({std::move(files), presenter});
  return presenter;
}

PresenterPtr Repertoire::For(const std::shared_ptr<const Scenario>& scenario) {
  const PresenterPtr known =
      Find([&](const Piece& piece) { return piece.presenter->shared_scenario() == scenario; });
  return known ? known : Add(FilesOf(*scenario), scenario);
}

rpc::Result<PresenterPtr> Repertoire::Of(const db::Reader& reader, std::string_view exercise) {
  auto origin = reader.OriginOf(exercise);
  if (!origin) return Failed(origin.error());
  if (auto known = Find([&](const Piece& piece) { return piece.files == origin->files; })) {
    return known;
  }
  const Catalogue::Found scenario = catalogue_.FromCopies(origin->files);
  if (!scenario) return rpc::Fail(rpc::Code::kDataLoss, scenario.error().Describe());
  return Add(std::move(origin->files), *scenario);
}

}  // namespace seinhuis::hosting
