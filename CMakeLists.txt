cmake_minimum_required(VERSION 3.25)
project(seinhuis VERSION 1.0.0 LANGUAGES CXX)

option(SEINHUIS_TESTS "Build the tests" ON)
option(SEINHUIS_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(fmt CONFIG REQUIRED)
find_package(tl-expected CONFIG REQUIRED)

# Settings of every target of ours. Includes are spelt from the project's root.
add_library(seinhuis_settings INTERFACE)
target_include_directories(seinhuis_settings INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_options(seinhuis_settings INTERFACE
  -Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${SEINHUIS_WERROR}>:-Werror>)
# GCC takes every file of a unity build for a header, and GCC 12 misreads `"text" + std::string`.
target_compile_options(seinhuis_settings INTERFACE
  $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage -Wno-restrict>)
target_link_libraries(seinhuis_settings INTERFACE fmt::fmt tl::expected)

# gRPC spends an eighth of its time in glibc's allocator. The sanitizers bring their own.
add_library(seinhuis_allocator INTERFACE)
target_link_libraries(seinhuis_allocator INTERFACE $<$<CONFIG:Release>:jemalloc>)

# Declares the library seinhuis_NAME. USES lists what its headers need, HIDES what only its sources do.
function(seinhuis_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES;HIDES")
  add_library(seinhuis_${name} STATIC ${arg_SOURCES})
  target_link_libraries(seinhuis_${name} PUBLIC seinhuis_settings ${arg_USES} PRIVATE ${arg_HIDES})
endfunction()

# Adds every folder below the current one that has a CMakeLists.txt.
function(seinhuis_add_folders)
  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

add_subdirectory(proto)
add_subdirectory(db)
add_subdirectory(server)
add_subdirectory(client)
add_subdirectory(deploy)

if(SEINHUIS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
