#include "server/loading/modules.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "proto/text/words.h"
#include "server/yaml/template.h"

namespace seinhuis::loading {
namespace {

constexpr std::string_view kApparatusFolder = "apparatus/";
constexpr std::string_view kSharedProcedures = "apparatus/procedures.yaml";
constexpr std::size_t kMostModules = 2000;
constexpr int kDeepestApparatus = 8;

constexpr auto kHeaderKeys =
    std::to_array<std::string_view>({"format", "title", "about", "include", "posts", "km-rises",
                                     "speeds", "joint-offset", "signal-form"});
constexpr auto kSections = std::to_array<std::string_view>(
    {"post",     "apparatus", "elements", "codegevers", "flags",     "conditions", "motors",
     "shows",    "routes",    "locks",    "blocks",     "rules",     "tracks",     "points",
     "sections", "joints",    "signals",  "stops",      "crossings", "sporen",     "lines"});

void RejectUnknownSections(const yaml::Node& sections, bool is_header) {
  std::vector<std::string> known(kSections.begin(), kSections.end());
  if (is_header) known.insert(known.end(), kHeaderKeys.begin(), kHeaderKeys.end());
  for (const yaml::Node& section : sections.Entries()) {
    if (std::ranges::find(known, section.key) == known.end()) {
      section.Fail(fmt::format("unknown key '{}'{}", section.key, DidYouMean(section.key, known)));
    }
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
    definition_.header = yaml::Parse(files_.at(path), path);
    RejectNewerFormat();
    RejectUnknownSections(definition_.header, true);
    Add({.sections = definition_.header}, 0);
    for (const yaml::Node* file : definition_.header.Get("include").Items()) Include(*file);
    return std::move(definition_);
  }

 private:
  void RejectNewerFormat() const {
    const yaml::Node* format = definition_.header.Find("format");
    if (format != nullptr && format->Integer(1, 1000) > 1) {
      format->Fail("this station was written for a newer Seinhuis; this one reads format 1");
    }
  }

  void Include(const yaml::Node& file) {
    const std::string path = folder_ + file.String();
    if (!files_.contains(path)) {
      file.Fail(fmt::format("the station's folder has no '{}'{}", file.String(),
                            DidYouMean(file.String(), NamesIn(folder_, ""))));
    }
    yaml::Node sections = yaml::Parse(files_.at(path), path);
    RejectUnknownSections(sections, false);
    Add({.sections = std::move(sections)}, 0);
  }

  void Add(Module module, int depth) {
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
      RejectUnknownSections(module.sections, false);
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
    return kinds_.emplace(path, yaml::Parse(files_.at(path), path)).first->second;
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
  std::map<std::string, yaml::Node> kinds_;
  Definition definition_;
};

}  // namespace

Definition Gather(const Files& files, std::string_view name) { return Gatherer(files, name).Run(); }

}  // namespace seinhuis::loading
