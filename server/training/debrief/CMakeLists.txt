seinhuis_library(debrief
  SOURCES assessor.cpp conduct.cpp debrief.cpp draw_graph.cpp inquiry.cpp plotter.cpp render_csv.cpp
          render_html.cpp render_text.cpp roster.cpp timekeeper.cpp wording.cpp workload.cpp
  USES seinhuis_tracking
  HIDES seinhuis_csv seinhuis_robots)
