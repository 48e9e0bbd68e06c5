find_package(rapidcheck CONFIG REQUIRED)

seinhuis_test(exercise
  SOURCES bundled_drills_test.cpp drilling_test.cpp faults_test.cpp inputs_test.cpp links_test.cpp
          outlook_test.cpp properties_test.cpp saving_test.cpp timetabled_test.cpp
  USES seinhuis_local_drills seinhuis_loading rapidcheck)

find_package(benchmark CONFIG REQUIRED)
add_executable(exercise_benchmark exercise_benchmark.cpp)
target_link_libraries(exercise_benchmark PRIVATE seinhuis_catalogue benchmark::benchmark)
set_target_properties(exercise_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_dependencies(tests exercise_benchmark)
