find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(tracking
  SOURCES attribution.cpp evidence.cpp findings.cpp itinerary.cpp job.cpp tracked_exercise.cpp
          tracker.cpp tracker_choices.cpp tracker_save.cpp
  USES seinhuis_exercise
  HIDES nlohmann_json::nlohmann_json)
