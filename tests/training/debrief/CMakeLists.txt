find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_test(debrief
  SOURCES findings_test.cpp lesson.cpp mark_test.cpp player.cpp plays_test.cpp presentation_test.cpp
          render_test.cpp stored_test.cpp
  USES seinhuis_catalogue seinhuis_csv seinhuis_debrief seinhuis_marks seinhuis_robots seinhuis_timetable
       nlohmann_json::nlohmann_json)
