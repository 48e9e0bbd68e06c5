seinhuis_test(advice
  SOURCES deadlock_test.cpp safety_test.cpp search_test.cpp way_test.cpp
  USES seinhuis_advice seinhuis_robots_watch)
