seinhuis_test(language SOURCES complete_test.cpp drill_test.cpp dutch_states_test.cpp parse_test.cpp
  USES seinhuis_language)
