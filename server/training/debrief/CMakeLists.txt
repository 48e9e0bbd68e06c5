seinhuis_library(debrief
  SOURCES assessor.cpp action_findings.cpp debrief.cpp draw_graph.cpp incident_tracer.cpp graph_collector.cpp render_csv.cpp
          render_html.cpp render_text.cpp roster.cpp timekeeper.cpp wording.cpp workload.cpp
  USES seinhuis_tracking
  HIDES seinhuis_csv seinhuis_robots)
