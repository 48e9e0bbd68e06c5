find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(debrief
  SOURCES action_findings.cpp assessor.cpp debrief.cpp debrief_json.cpp draw_graph.cpp
          fault_log.cpp fold.cpp graph_collector.cpp incident_tracer.cpp markup.cpp render_csv.cpp
          render_html.cpp render_text.cpp roster.cpp summary.cpp timekeeper.cpp train_counter.cpp
          wording.cpp workload.cpp
  USES seinhuis_tracking
  HIDES seinhuis_csv nlohmann_json::nlohmann_json)
