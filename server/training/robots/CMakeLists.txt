find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(robots
  SOURCES agenda.cpp coach.cpp crewed_exercise.cpp crewed_exercise_save.cpp deadlock.cpp
          dispatching.cpp faults.cpp orders.cpp waits.cpp
  USES seinhuis_tracking
  HIDES nlohmann_json::nlohmann_json)
