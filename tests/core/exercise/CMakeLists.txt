find_package(rapidcheck CONFIG REQUIRED)

seinhuis_test(exercise
  SOURCES bundled_drills_test.cpp drilling_test.cpp faults_test.cpp inputs_test.cpp links_test.cpp
          post_view_test.cpp properties_test.cpp saving_test.cpp timetabled_test.cpp
  USES seinhuis_local_drills seinhuis_load_station rapidcheck)
