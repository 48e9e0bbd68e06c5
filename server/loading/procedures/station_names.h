#pragma once

#include <optional>
#include <string_view>

#include "server/core/station/procedure.h"
#include "server/loading/yaml/node.h"

// Looks up what a procedures.yaml names. Each throws a `yaml::Error` at `node` for a name that the
// station does not have.
namespace seinhuis::procedures {

[[nodiscard]] PostId ReadPost(const Station& station, const yaml::Node& node, std::string_view id);
[[nodiscard]] Berth ReadBerth(const Station& station, const yaml::Node& node);
[[nodiscard]] LineId ReadLine(const Station& station, const yaml::Node& node);
[[nodiscard]] const Route& ReadRoute(const Station& station, const yaml::Node& node,
                                     std::string_view id);
[[nodiscard]] SignalId ReadSignal(const Station& station, const yaml::Node& node,
                                  std::string_view id);
[[nodiscard]] MarkerId ReadMarker(const Station& station, const yaml::Node& node, Kind kind,
                                  std::string_view id);
[[nodiscard]] ElementId ReadElement(const Station& station, const yaml::Node& node, PostId post,
                                    Kind kind, std::string_view id);
[[nodiscard]] Condition ReadCondition(const Station& station, const yaml::Node& node,
                                      std::optional<PostId> post);

// "head sein 2", "tail wissel 3A", "near sein X".
[[nodiscard]] Progress ReadProgress(const Station& station, const yaml::Node& node);

// An action of `post` in the operator language, spelt as the station spells it.
[[nodiscard]] Move ReadMove(const Station& station, const yaml::Node& node, PostId post,
                            std::string_view text);

}  // namespace seinhuis::procedures
