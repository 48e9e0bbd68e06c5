find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(exercise
  SOURCES booking.cpp cues.cpp drilling.cpp entry.cpp entry_text.cpp exercise.cpp expectations.cpp
          interventions.cpp messages.cpp names.cpp next_visit.cpp operations.cpp post_view.cpp
          restore.cpp reword.cpp save.cpp scenario.cpp stepping.cpp traffic.cpp
  USES seinhuis_language seinhuis_station seinhuis_timetable
  HIDES nlohmann_json::nlohmann_json)
