add_library(seinhuis_robots_watch STATIC watch.cpp)
target_link_libraries(seinhuis_robots_watch PUBLIC seinhuis_robots seinhuis_catalogue seinhuis_load_station)

seinhuis_test(robots
  SOURCES coach_test.cpp day_test.cpp faults_test.cpp lapses_test.cpp
          load_test.cpp people_test.cpp restoring_test.cpp waits_test.cpp
  USES seinhuis_load_procedures seinhuis_robots_watch seinhuis_simulate)
