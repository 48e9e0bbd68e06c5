seinhuis_test(railway
  SOURCES driving_test.cpp halts_test.cpp history_test.cpp incidents_test.cpp loop.cpp
          placing_test.cpp queue_test.cpp sections_test.cpp
  USES seinhuis_railway)
