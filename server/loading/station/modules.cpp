#include "server/loading/station/modules.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "proto/common/text/words.h"
#include "server/loading/yaml/template.h"

namespace seinhuis::station {
namespace {

constexpr std::string_view kApparatusFolder = "apparatus/";
constexpr std::string_view kSharedProcedures = "apparatus/procedures.yaml";
constexpr std::size_t kMostModules = 2000;
constexpr std::size_t kMostValuesInAll = 200'000;
constexpr int kDeepestApparatus = 8;

constexpr auto kHeaderKeys = std::to_array<std::string_view>(
    {"title", "about", "include", "posts", "km-rises", "speeds", "joint-offset", "signal-form"});
constexpr auto kSections = std::to_array<std::string_view>(
    {"format",     "post",      "apparatus", "elements", "codegevers", "flags",
     "conditions", "motors",    "shows",     "routes",   "locks",      "blocks",
     "rules",      "tracks",    "points",    "sections", "joints",     "signals",
     "stops",      "crossings", "sporen",    "lines",    "scenery"});

void CheckSections(const yaml::Node& sections, bool is_header) {
  std::vector<std::string> known(kSections.begin(), kSections.end());
  if (is_header) known.insert(known.end(), kHeaderKeys.begin(), kHeaderKeys.end());
  for (const yaml::Node& section : sections.Entries()) {
    const bool of_header = std::ranges::count(kHeaderKeys, section.key) != 0;
    if (of_header && !is_header) section.Fail("this belongs in station.yaml");
    if ((of_header || section.key == "post") && section.IsNull())
      section.Fail("a value is missing");
    if (std::ranges::find(known, section.key) == known.end()) {
      section.Fail(fmt::format("unknown key '{}'{}", section.key, DidYouMean(section.key, known)));
    }
  }
}

// Read as absent, a `needs:` whose condition was forgotten would be a lock that is not there.
void RejectEmptyValues(const yaml::Node& parent) {
  const bool names_suffice =
      parent.key == "elements" || parent.key == "flags" || parent.key == "each";
  int previous_line = 0;
  for (const yaml::Node& child : parent.children) {
    if (child.IsNull() && !names_suffice) {
      const bool after_comma = child.origin.line == previous_line && !child.key.empty();
      child.Fail(after_comma
                     ? "a value is missing; inside { }, put quotes round a value with a comma"
                     : "a value is missing");
    }
    previous_line = child.origin.line;
    RejectEmptyValues(child);
  }
}

class Gatherer {
 public:
  Gatherer(const Files& files, std::string_view name)
      : files_(files), folder_(std::string(name) + "/") {}

  Definition Run() && {
    for (const auto& [path, bytes] : files_) {
      if (path.starts_with(folder_) || path == kSharedProcedures) {
        definition_.files.emplace(path, bytes);
      }
    }
    const std::string path = folder_ + "station.yaml";
    if (!files_.contains(path)) throw yaml::Error({.file = path, .cause = "there is no such file"});
    definition_.header = ParseFile(path);
    included_.insert(path);
    CheckSections(definition_.header, true);
    Add({.sections = definition_.header}, 0);
    for (const yaml::Node* file : definition_.header.Get("include").Items()) Include(*file);
    return std::move(definition_);
  }

 private:
  [[nodiscard]] yaml::Node ParseFile(const std::string& path) const {
    yaml::Node document = yaml::Parse(files_.at(path), path);
    yaml::CheckFormat(document);
    return document;
  }

  void Include(const yaml::Node& file) {
    const std::string path = folder_ + file.String();
    if (!path.ends_with(".yaml") || file.String().find('/') != std::string::npos) {
      file.Fail("expected a file of this same folder whose name ends in .yaml");
    }
    if (!files_.contains(path)) {
      file.Fail(fmt::format("the station's folder has no '{}'{}", file.String(),
                            DidYouMean(file.String(), NamesIn(folder_, ""))));
    }
    if (!included_.insert(path).second) file.Fail("this file is read already");
    yaml::Node sections = ParseFile(path);
    CheckSections(sections, false);
    Add({.sections = std::move(sections)}, 0);
  }

  void Add(Module module, int depth) {
    values_ += module.sections.CountValues();
    if (values_ > kMostValuesInAll) {
      module.sections.Fail(fmt::format("a station holds at most {} values", kMostValuesInAll));
    }
    for (const yaml::Node& section : module.sections.children) RejectEmptyValues(section);
    if (const yaml::Node* post = module.sections.Find("post")) module.post = *post;
    const yaml::Node uses = module.sections.Get("apparatus");
    const std::optional<yaml::Node> post = module.post;
    definition_.modules.push_back(std::move(module));
    for (const yaml::Node* use : uses.Items()) {
      if (depth == kDeepestApparatus) use->Fail("this apparatus seems to contain itself");
      Instantiate(*use, post, depth + 1);
    }
  }

  void Instantiate(const yaml::Node& use, const std::optional<yaml::Node>& outer_post, int depth) {
    const yaml::Node& kind = KindOf(use.Require("kind"));
    const bool takes_post = kind.Get("parameters").Find("post") != nullptr;
    for (yaml::Node& arguments : yaml::InstancesOf(use)) {
      if (definition_.modules.size() == kMostModules) {
        arguments.Fail(fmt::format("a station holds at most {} pieces of apparatus", kMostModules));
      }
      if (takes_post && outer_post && arguments.Find("post") == nullptr) {
        arguments.children.push_back(*outer_post);
      }
      Module module{.sections = yaml::Instantiate(kind, arguments),
                    .post = takes_post ? arguments.Require("post") : outer_post};
      CheckSections(module.sections, false);
      Add(std::move(module), depth);
    }
  }

  const yaml::Node& KindOf(const yaml::Node& name) {
    const std::string path = fmt::format("{}{}.yaml", kApparatusFolder, name.String());
    if (const auto known = kinds_.find(path); known != kinds_.end()) return known->second;
    if (!files_.contains(path)) {
      name.Fail(fmt::format("unknown kind of apparatus '{}'{}", name.String(),
                            DidYouMean(name.String(), NamesIn(kApparatusFolder, ".yaml"))));
    }
    definition_.files.emplace(path, files_.at(path));
    return kinds_.emplace(path, ParseFile(path)).first->second;
  }

  [[nodiscard]] std::vector<std::string> NamesIn(std::string_view folder,
                                                 std::string_view suffix) const {
    std::vector<std::string> names;
    for (const auto& [path, bytes] : files_) {
      if (path.starts_with(folder) && path.ends_with(suffix)) {
        names.push_back(path.substr(folder.size(), path.size() - folder.size() - suffix.size()));
      }
    }
    return names;
  }

  const Files& files_;
  std::string folder_;
  std::set<std::string> included_;
  std::map<std::string, yaml::Node> kinds_;
  std::size_t values_ = 0;
  Definition definition_;
};

}  // namespace

Definition Gather(const Files& files, std::string_view name) { return Gatherer(files, name).Run(); }

}  // namespace seinhuis::station
