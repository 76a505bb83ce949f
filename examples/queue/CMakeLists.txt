cmake_minimum_required(VERSION 3.22)
project(Queue LANGUAGES C)

find_package(Escapement REQUIRED)
add_executable(queue queue.c)
target_link_libraries(queue PRIVATE Escapement::sim)
