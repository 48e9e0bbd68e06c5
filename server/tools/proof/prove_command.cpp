#include "server/tools/proof/prove_command.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <ostream>

#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "server/loading/station/station_folder.h"
#include "server/tools/proof/report.h"

namespace seinhuis::proof {
namespace {

using Folders = std::vector<std::filesystem::path>;

constexpr int kExitProved = 0, kExitNotProved = 1;

Folders KnownFolders(const ProveOptions& options) {
  std::map<std::filesystem::path, std::filesystem::path> by_name;
  const auto add = [&](const std::string& directory) {
    for (const auto& folder : station::StationFoldersIn(directory))
      by_name[folder.filename()] = folder;
  };
  add(options.bundled);
  std::ranges::for_each(options.own, add);
  Folders known;
  for (auto& [name, folder] : by_name) known.push_back(std::move(folder));
  return known;
}

// A path comes before a name, so that a user's copy of a station is never passed over in silence.
tl::expected<Folders, std::string> FoldersFor(const std::string& target, const Folders& known) {
  std::error_code error;
  std::filesystem::path path = target;
  if (std::filesystem::is_regular_file(path, error)) {
    path = std::filesystem::absolute(path, error).parent_path();
  }
  if (Folders found = station::StationFoldersIn(path); !found.empty()) return found;

  std::vector<std::string> names;
  for (const std::filesystem::path& folder : known) {
    if (SameWord(folder.filename().string(), target)) return Folders{folder};
    names.push_back(folder.filename().string());
  }
  if (std::filesystem::exists(target, error)) {
    return tl::make_unexpected(fmt::format("{} holds no station.yaml", path.string()));
  }
  const std::string nearest = DidYouMean(target, names);
  return tl::make_unexpected(
      fmt::format("there is no station or folder '{}'{}", target,
                  nearest.empty() ? "; known: " + Join(names, ", ") : nearest));
}

tl::expected<Folders, std::string> FoldersToProve(const ProveOptions& options) {
  const Folders known = KnownFolders(options);
  Folders folders = options.targets.empty() ? known : Folders();
  for (const std::string& target : options.targets) {
    auto found = FoldersFor(target, known);
    if (!found) return found;
    folders.insert(folders.end(), found->begin(), found->end());
  }
  if (folders.empty()) return tl::make_unexpected("no stations in " + options.bundled);
  return folders;
}

Loaded<Subject> LoadSubject(const std::filesystem::path& folder, const std::string& bundled) {
  auto station = station::LoadStationFolder(folder, bundled);
  if (!station) return tl::make_unexpected(station.error());
  auto proof_file = LoadProofFile(*station);
  if (!proof_file) {
    proof_file.error().file = (folder / "proof.yaml").string();
    return tl::make_unexpected(proof_file.error());
  }
  return Subject{folder, std::move(*station), std::move(*proof_file)};
}

}  // namespace

int RunProve(const ProveOptions& options, std::ostream& out, std::ostream& errors) {
  const auto folders = FoldersToProve(options);
  if (!folders) {
    errors << "error: " << Printable(folders.error()) << '\n';
    return kExitNotProved;
  }
  const auto solver = Solver::Find(options.solver, std::chrono::seconds(options.timeout_seconds));
  if (!solver) {
    errors << "error: " << Printable(solver.error()) << '\n';
    return kExitNotProved;
  }

  Report report(options, *solver, out);
  Deletions deletions;
  std::vector<std::string> not_proved;
  for (const std::filesystem::path& folder : *folders) {
    const auto subject = LoadSubject(folder, options.bundled);
    if (!subject) errors << Printable(subject.error().Describe()) << '\n' << std::flush;
    if (!subject || report.Prove(*subject) != Verdict::kProved) {
      not_proved.push_back(subject ? subject->station.name : folder.string());
    } else if (options.delete_locks) {
      deletions += report.DeleteLocks(*subject);
    }
  }

  if (options.delete_locks) out << deletions.Describe() << '\n';
  if (not_proved.empty()) {
    out << fmt::format("{0} of {0} stations proved\n", folders->size());
  } else {
    out << fmt::format("NOT PROVED: {} ({} of {} stations)\n", Printable(Join(not_proved, ", ")),
                       not_proved.size(), folders->size());
  }
  out << std::flush;
  return not_proved.empty() && deletions.unknown == 0 ? kExitProved : kExitNotProved;
}

}  // namespace seinhuis::proof
