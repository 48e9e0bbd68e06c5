seinhuis_test(check SOURCES check_test.cpp USES seinhuis_check seinhuis_test_support)
