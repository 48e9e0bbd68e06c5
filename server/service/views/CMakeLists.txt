seinhuis_library(views
  SOURCES action.cpp attempt.cpp description.cpp lesson.cpp link_trains.cpp panel_wording.cpp
          presenter.cpp record.cpp view.cpp
  USES seinhuis_exercise seinhuis_marks seinhuis_messages seinhuis_robots)
