find_package(CLI11 CONFIG REQUIRED)

seinhuis_add_folders()

add_executable(seinhuis class_arguments.cpp main.cpp)
target_link_libraries(seinhuis PRIVATE seinhuis_terminal_commands CLI11::CLI11)
target_compile_definitions(seinhuis PRIVATE SEINHUIS_VERSION="${PROJECT_VERSION}")
install(TARGETS seinhuis COMPONENT client)
