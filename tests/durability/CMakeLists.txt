find_package(nlohmann_json CONFIG REQUIRED)
seinhuis_test(durability
  SOURCES audit.cpp busy_seat.cpp full_disk_test.cpp kill_test.cpp link_test.cpp namespaces_test.cpp
          proxy.cpp reserve_test.cpp slow_link_test.cpp stored_database_test.cpp
          release_fixture.cpp release_fixture_test.cpp same_answer.cpp same_answer_test.cpp
  USES seinhuis_sqlite seinhuis_test_support nlohmann_json::nlohmann_json)
add_dependencies(durability_test seinhuis seinhuis-server)
