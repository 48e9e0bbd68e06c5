#include "server/loading/station/load_station.h"

#include "server/loading/station/passes.h"
#include "server/loading/station/phrase.h"
#include "server/loading/station/values.h"

namespace seinhuis::station {
namespace {

// A name has no dot, because that separates a station's name from a post's: "station.post".
bool IsName(std::string_view name) {
  return IsId(name) && name.find('.') == std::string_view::npos;
}

void CheckStationName(std::string_view name) {
  if (IsName(name) && name != "apparatus") return;
  throw yaml::Error({.file = fmt::format("{}/station.yaml", name),
                     .cause = fmt::format("a station is named after its folder, and cannot be "
                                          "called '{}': use letters, digits, '-' and '_'",
                                          name)});
}

void CheckPostName(const yaml::Node& entry) {
  if (!IsName(entry.key)) {
    entry.Fail(fmt::format("'{}' cannot name a post: use letters, digits, '-' and '_'", entry.key));
  }
  // These words are reserved, because the server accepts them in place of a post.
  const std::string name = Lower(entry.key);
  if (IsKeyword(name) || name == "all" || name == "instructor" || name == "observer") {
    entry.Fail(fmt::format("'{}' means something else already", entry.key));
  }
}

void AddPost(Station& station, const yaml::Node& entry) {
  constexpr std::size_t kMostPosts = 32;
  entry.AllowKeys({"title", "role", "km", "view"});
  CheckPostName(entry);
  if (station.posts.size() == kMostPosts) {
    entry.Fail(fmt::format("a station has at most {} posts", kMostPosts));
  }
  const std::vector<const yaml::Node*> view = entry.Require("view").Items();
  if (view.size() != 2 || ReadKm(*view[0]) >= ReadKm(*view[1])) {
    entry.Require("view").Fail("expected two kilometres, the lower first");
  }
  const yaml::Node& role = entry.Require("role");
  station.posts.Add({.name = FreshId(station.posts, &Post::name, entry),
                     .title = entry.Require("title").Bilingual(),
                     .role = static_cast<Post::Role>(
                         role.Choice({"dispatcher", "signalman", "keeper", "neighbour"})),
                     .km = ReadKm(entry.Require("km")),
                     .view_from = ReadKm(*view[0]),
                     .view_to = ReadKm(*view[1])});
  station.logic.posts.Add(entry.key);
}

Speeds ReadSpeeds(const yaml::Node& node) {
  node.AllowKeys({"line", "reversed-points", "on-sight"});
  Speeds speeds;
  for (const auto& [key, kmh] : {std::pair("line", &speeds.line_kmh),
                                 {"reversed-points", &speeds.reversed_points_kmh},
                                 {"on-sight", &speeds.on_sight_kmh}}) {
    if (const yaml::Node* given = node.Find(key)) *kmh = static_cast<int>(given->Integer(5, 200));
  }
  return speeds;
}

void ReadHeader(StationDraft& draft, std::string_view name) {
  const yaml::Node& header = draft.header();
  Station& station = draft.station;
  station.name = name;
  station.title = header.Require("title").Bilingual();
  station.about = header.TextOr("about");
  for (const yaml::Node& post : header.Require("posts").Entries()) AddPost(station, post);
  if (station.posts.empty()) header.Fail("a station needs at least one post");
  if (const yaml::Node* rises = header.Find("km-rises")) {
    station.layout.up_is_east = rises->Choice({"east", "west"}) == 0;
  }
  station.layout.speeds = ReadSpeeds(header.Get("speeds"));
}

}  // namespace

Loaded<Station> LoadStation(const Files& files, std::string_view name) {
  return yaml::Catch([&] {
    CheckStationName(name);
    StationDraft draft(Gather(files, name));
    ReadHeader(draft, name);
    for (const auto pass : {ReadTrack, ReadLineside, ReadElements, DeclareDerived, ReadMotion,
                            ReadDerived, OrderAndSettle, ReadLocks, ReadRules}) {
      pass(draft);
    }
    return std::move(draft).Finish();
  });
}

tl::expected<Condition, std::string> ParseCondition(const Station& station, std::string_view text,
                                                    std::optional<PostId> post) {
  const yaml::Node phrase{.type = yaml::Node::Type::kScalar, .scalar = std::string(text)};
  return yaml::Catch([&] {
           return ReadCondition(station, {phrase, post});
         })
      .map_error([](const FileError& error) { return error.cause; });
}

}  // namespace seinhuis::station
