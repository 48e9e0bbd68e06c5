find_package(Boost 1.81 CONFIG REQUIRED)
find_package(spdlog CONFIG REQUIRED)
find_package(Threads REQUIRED)

seinhuis_library(runtime SOURCES fair_queue.cpp idle_tasks.cpp listener.cpp log.cpp runtime.cpp
  HIDES Boost::headers spdlog::spdlog Threads::Threads)
