seinhuis_library(check SOURCES check.cpp warnings.cpp
  USES seinhuis_exercise
  HIDES seinhuis_catalogue seinhuis_load_procedures seinhuis_load_station seinhuis_proof
        seinhuis_tracking seinhuis_yaml)
