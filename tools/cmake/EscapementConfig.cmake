# find_package(Escapement) gives the targets Escapement::rti for federates and Escapement::sim for
# models. Both are shared libraries; add _static to their names for the others.
include(CMakeFindDependencyMacro)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/EscapementTargets.cmake")
