find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(robots
  SOURCES agenda.cpp coach.cpp faults.cpp orders.cpp prudence.cpp room.cpp shift.cpp
          shift_save.cpp waits.cpp
  USES seinhuis_tracking
  HIDES nlohmann_json::nlohmann_json)
