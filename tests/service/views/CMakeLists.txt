seinhuis_test(vocabulary
  SOURCES panel_wording_test.cpp proofreader.cpp vocabulary_test.cpp
  USES seinhuis_catalogue seinhuis_debrief seinhuis_views)
