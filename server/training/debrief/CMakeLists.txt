find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(debrief
  SOURCES action_findings.cpp assessor.cpp debrief.cpp debrief_json.cpp draw_graph.cpp
          graph_collector.cpp incident_tracer.cpp markup.cpp render_csv.cpp render_html.cpp
          render_text.cpp roster.cpp timekeeper.cpp wording.cpp workload.cpp
          fault_log.cpp fold.cpp route_log.cpp summary.cpp train_counter.cpp
  USES seinhuis_tracking
  HIDES seinhuis_csv nlohmann_json::nlohmann_json)
