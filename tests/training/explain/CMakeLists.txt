seinhuis_test(explain
  SOURCES checklist_test.cpp explanation_test.cpp reasons_test.cpp works_test.cpp
  USES seinhuis_explain seinhuis_load_procedures seinhuis_robots_watch)
