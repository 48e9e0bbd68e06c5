seinhuis_test(advice
  SOURCES deadlock_test.cpp
  USES seinhuis_advice)
