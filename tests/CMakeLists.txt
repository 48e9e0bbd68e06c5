find_package(GTest CONFIG REQUIRED)
include(GoogleTest)

# Declares the GoogleTest program NAME_test; the target `tests` builds them all.
add_custom_target(tests)
function(seinhuis_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_executable(${name}_test ${arg_SOURCES})
  target_link_libraries(${name}_test PRIVATE seinhuis_settings GTest::gmock_main ${arg_USES})
  # GoogleTest's macros take far longer to optimise than to run; the code under test stays optimised.
  target_compile_options(${name}_test PRIVATE -O0)
  set_target_properties(${name}_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  # Tests run from the project's root, so that they find stations/ and their fixtures.
  gtest_discover_tests(${name}_test DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} PROPERTIES LABELS ${name} TIMEOUT 900)
  add_dependencies(tests ${name}_test)
endfunction()

seinhuis_add_folders()
