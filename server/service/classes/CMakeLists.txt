find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(classes
  SOURCES assigning.cpp attempt.cpp class_json.cpp class_state.cpp class_views.cpp classes.cpp
          dealing.cpp enrolment.cpp glance.cpp live_class.cpp results.cpp tile.cpp watchers.cpp
  USES seinhuis_hosting seinhuis_marks
  HIDES seinhuis_wire nlohmann_json::nlohmann_json)
