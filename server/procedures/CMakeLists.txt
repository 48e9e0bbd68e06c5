find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(procedures
  SOURCES attribution.cpp evidence.cpp findings.cpp job.cpp load_procedures.cpp moves.cpp
    read_duties.cpp station_names.cpp tracked_exercise.cpp tracker.cpp tracker_choices.cpp
    tracker_save.cpp ways.cpp
  USES seinhuis_exercise
  HIDES seinhuis_loading seinhuis_yaml nlohmann_json::nlohmann_json)
