seinhuis_library(views
  SOURCES action.cpp description.cpp link_trains.cpp panel_wording.cpp presenter.cpp record.cpp view.cpp
  USES seinhuis_exercise seinhuis_messages seinhuis_robots)
