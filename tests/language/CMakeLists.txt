seinhuis_test(language SOURCES complete_test.cpp drill_test.cpp parse_test.cpp USES seinhuis_language)
