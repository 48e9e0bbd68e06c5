find_package(nlohmann_json CONFIG REQUIRED)
find_package(CLI11 CONFIG REQUIRED)
seinhuis_test(durability
  SOURCES audit.cpp busy_seat.cpp full_disk_test.cpp kill_test.cpp link_test.cpp
          namespaces_test.cpp other_engine_test.cpp proxy.cpp release_fixture.cpp
          release_fixture_test.cpp reserve_test.cpp same_answer.cpp same_answer_test.cpp
          same_debrief.cpp same_debrief_test.cpp
          slow_link_test.cpp stored_database_test.cpp tampering_test.cpp
  USES seinhuis_csv seinhuis_sqlite seinhuis_test_support nlohmann_json::nlohmann_json)
add_dependencies(durability_test seinhuis seinhuis-server)

# A server whose trains run 1% slower stands in for a later version. It is the real server, linked
# with the railway's sources built against a changed copy of one header.
set(motion server/core/railway/motion.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${motion})
file(READ ${PROJECT_SOURCE_DIR}/${motion} usual)
string(REPLACE "kmh * kmh * 625 / 81" "kmh * kmh * 613 / 81" slower "${usual}")
if(slower STREQUAL usual)
  message(FATAL_ERROR "${motion} no longer has the conversion of speeds that this changes")
endif()
file(CONFIGURE OUTPUT slower/${motion} CONTENT "@slower@" @ONLY)

get_target_property(railway seinhuis_railway SOURCES)
list(TRANSFORM railway PREPEND ${PROJECT_SOURCE_DIR}/server/core/railway/)
add_executable(slower-server ${railway} $<TARGET_OBJECTS:seinhuis-server>)
target_include_directories(slower-server BEFORE PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/slower)
target_link_libraries(slower-server PRIVATE
  $<TARGET_PROPERTY:seinhuis-server,LINK_LIBRARIES> nlohmann_json::nlohmann_json)
target_compile_options(slower-server PRIVATE -O0)
# Like the real one, it finds its stations in ../share.
set_target_properties(slower-server PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_compile_definitions(durability_test PRIVATE SLOWER_SERVER="$<TARGET_FILE:slower-server>")
add_dependencies(durability_test slower-server)
