find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(robots
  SOURCES checklist.cpp coach.cpp crewed_exercise.cpp crewed_exercise_save.cpp estimate.cpp
          idea.cpp pacer.cpp purpose.cpp reply.cpp step_order.cpp waits.cpp
  USES seinhuis_tracking
  HIDES nlohmann_json::nlohmann_json)
