# The service without gRPC, so that TSan can run it.
seinhuis_test(hosting SOURCES access_test.cpp pacing_test.cpp sessions_test.cpp
  USES seinhuis_methods seinhuis_test_support)
