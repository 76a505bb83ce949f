add_subdirectory(battle)
add_subdirectory(phold)
add_subdirectory(platforms)
add_subdirectory(torus)
