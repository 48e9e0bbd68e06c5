seinhuis_test(proof
  SOURCES bundled_test.cpp model_test.cpp prove_command_test.cpp solver_test.cpp
  USES seinhuis_proof seinhuis_load_station seinhuis_local_drills seinhuis_test_support)
