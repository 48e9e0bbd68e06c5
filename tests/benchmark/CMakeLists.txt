# Only tests/benchmark/run builds these.
find_package(Protobuf REQUIRED)
find_package(gRPC CONFIG REQUIRED)
find_package(Boost 1.81 CONFIG REQUIRED)
find_package(benchmark CONFIG REQUIRED)

set(generated ${PROJECT_BINARY_DIR}/generated)
add_custom_command(OUTPUT ${generated}/etcd.pb.h ${generated}/etcd.pb.cc DEPENDS etcd.proto VERBATIM
  COMMAND protobuf::protoc -I ${CMAKE_CURRENT_SOURCE_DIR} --cpp_out=${generated} etcd.proto)
add_library(etcd_messages STATIC EXCLUDE_FROM_ALL ${generated}/etcd.pb.cc)
target_link_libraries(etcd_messages PUBLIC protobuf::libprotobuf)
set_target_properties(etcd_messages PROPERTIES UNITY_BUILD OFF)

add_executable(load_benchmark EXCLUDE_FROM_ALL
  classroom.cpp comparison.cpp contenders.cpp echo_server.cpp figures.cpp history.cpp loop.cpp
  main.cpp programs.cpp school.cpp)
target_link_libraries(load_benchmark PRIVATE
  seinhuis_allocator seinhuis_test_support seinhuis_messages etcd_messages gRPC::grpc++
  Boost::headers)

add_executable(action_benchmark EXCLUDE_FROM_ALL action_benchmark.cpp)
target_link_libraries(action_benchmark PRIVATE seinhuis_catalogue seinhuis_rpc benchmark::benchmark_main)

foreach(target IN ITEMS etcd_messages load_benchmark action_benchmark)
  target_compile_options(${target} PRIVATE -O2)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endforeach()
