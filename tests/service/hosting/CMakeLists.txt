find_package(nlohmann_json CONFIG REQUIRED)

# The service without gRPC, so that TSan can run it.
seinhuis_test(hosting
  SOURCES access_test.cpp class_threads_test.cpp exercise_clock_test.cpp message_json_test.cpp
          operator_name_test.cpp rate_limit_test.cpp read_pool_test.cpp sessions_test.cpp
  USES seinhuis_methods seinhuis_test_support nlohmann_json::nlohmann_json)
