seinhuis_test(catalogue
  SOURCES catalogue_test.cpp check_test.cpp exercise_file_test.cpp
  USES seinhuis_catalogue seinhuis_test_support)
