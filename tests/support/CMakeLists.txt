find_package(nlohmann_json CONFIG REQUIRED)

# Free of GoogleTest, so that benchmarks can use it too. A target that runs the programs should
# depend on them: add_dependencies(NAME seinhuis seinhuis-server).
seinhuis_library(test_support SOURCES process.cpp programs.cpp scratch.cpp
  HIDES nlohmann_json::nlohmann_json seinhuis_text)
target_compile_definitions(seinhuis_test_support PRIVATE
  SEINHUIS_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

seinhuis_library(local_drills SOURCES local_drills.cpp USES seinhuis_catalogue HIDES seinhuis_load_station)

add_executable(run_drills run_drills.cpp)
target_link_libraries(run_drills PRIVATE seinhuis_local_drills)
target_compile_definitions(run_drills PRIVATE SEINHUIS_STATIONS="${PROJECT_SOURCE_DIR}/stations")
set_target_properties(run_drills PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_dependencies(tests run_drills)
