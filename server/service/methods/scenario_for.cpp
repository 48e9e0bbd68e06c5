#include "server/service/methods/scenario_for.h"

#include <optional>
#include <string>

#include "proto/common/text/words.h"

namespace seinhuis::methods {

rpc::Result<std::shared_ptr<const Scenario>> ScenarioFor(const catalogue::Catalogue& catalogue,
                                                         const v1::StartRequest& request) {
  std::optional<catalogue::UploadedFile> exercise;
  std::optional<catalogue::UploadedFile> timetable;
  for (const v1::File& file : request.files()) {
    const std::string name = Lower(file.name());
    auto& slot = file.name() == request.name() || name.ends_with(".yaml") || name.ends_with(".yml")
                     ? exercise
                     : timetable;
    if (slot) {
      return rpc::Fail(rpc::Code::kInvalidArgument,
                       "send one exercise file, and one timetable at most");
    }
    slot = catalogue::UploadedFile{file.name(), file.content()};
  }
  if (request.has_timetable()) {
    timetable = catalogue::UploadedFile{request.timetable().name(), request.timetable().content()};
  }
  const catalogue::Catalogue::Found found = exercise    ? catalogue.FromUpload(*exercise, timetable)
                                            : timetable ? catalogue.Find(request.name(), *timetable)
                                                        : catalogue.Find(request.name());
  if (!found) return rpc::Fail(rpc::Code::kInvalidArgument, found.error().Describe());
  return *found;
}

}  // namespace seinhuis::methods
