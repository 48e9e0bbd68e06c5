find_package(yaml-cpp CONFIG REQUIRED)
seinhuis_library(yaml SOURCES node.cpp parse.cpp template.cpp USES seinhuis_text HIDES yaml-cpp)
