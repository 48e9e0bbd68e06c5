find_package(nlohmann_json CONFIG REQUIRED)
find_package(yaml-cpp CONFIG REQUIRED)

seinhuis_library(terminal_commands
  SOURCES audit.cpp class_lesson.cpp class_results.cpp class_roster.cpp course.cpp drill.cpp
          exercise.cpp files.cpp history.cpp join.cpp json.cpp records.cpp settings.cpp storage.cpp upload.cpp
          wall.cpp
  USES seinhuis_terminal_session
  HIDES nlohmann_json::nlohmann_json seinhuis_wire yaml-cpp)
