find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(classes
  SOURCES assigning.cpp attempt.cpp class_json.cpp class_rules.cpp class_state.cpp class_views.cpp
          classes.cpp copies.cpp dealing.cpp endings.cpp enrolment.cpp exercise_status.cpp
          going_alone.cpp instructing.cpp
          live_class.cpp monitor.cpp results.cpp tile.cpp tries.cpp watchers.cpp
  USES seinhuis_hosting seinhuis_marks
  HIDES seinhuis_wire nlohmann_json::nlohmann_json)
# One unit reads the protocol's headers once.
set_target_properties(seinhuis_classes PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
