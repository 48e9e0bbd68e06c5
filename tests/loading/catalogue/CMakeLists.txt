seinhuis_test(catalogue
  SOURCES catalogue_test.cpp exercise_file_test.cpp lesson_file_test.cpp
  USES seinhuis_catalogue seinhuis_test_support)
