find_package(Threads REQUIRED)
seinhuis_library(proof
  SOURCES circuit.cpp deletion.cpp drill_writer.cpp hazards.cpp model.cpp obligations.cpp
          open_line.cpp process.cpp proof_file.cpp prove_command.cpp reach.cpp report.cpp
          search.cpp solver.cpp
  USES seinhuis_station
  HIDES seinhuis_load_station seinhuis_yaml Threads::Threads)
