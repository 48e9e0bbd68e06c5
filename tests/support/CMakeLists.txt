find_package(nlohmann_json CONFIG REQUIRED)

# Free of GoogleTest, so that benchmarks can use it too. A target that runs the programs should
# depend on them: add_dependencies(NAME seinhuis seinhuis-server).
seinhuis_library(test_support SOURCES process.cpp programs.cpp scratch.cpp
  HIDES nlohmann_json::nlohmann_json seinhuis_text)
target_compile_definitions(seinhuis_test_support PRIVATE
  SEINHUIS_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
