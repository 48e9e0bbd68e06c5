seinhuis_test(loading
  SOURCES example_test.cpp halt.cpp locking_test.cpp mistakes_test.cpp parts_test.cpp
          text_test.cpp yaml_test.cpp
  USES seinhuis_load_station seinhuis_local_drills seinhuis_test_support seinhuis_yaml)
