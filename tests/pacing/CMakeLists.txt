set(pacing ${PROJECT_SOURCE_DIR}/librti/sim/pacing)
add_library(test_agent STATIC ${pacing}/agent.c ${pacing}/board.c ${pacing}/budget.c
    ${pacing}/clocks.c ${pacing}/formulas.c ${pacing}/outputs.c ${pacing}/switches.c
    ${pacing}/timer.c)
target_link_libraries(test_agent PUBLIC rti_base m)

foreach(name clocks formulas outputs timer)
    add_check_test(pacing_${name} SOURCES ${name}.c LIBRARIES test_agent)
endforeach()
add_check_test(pacing_network SOURCES network.c world/shop.c world/world.c LIBRARIES test_agent)
add_check_test(pacing_runs SOURCES runs.c LIBRARIES test_runs
    PROGRAMS rti rtiexec factory sim_puppet sim_seer)

add_executable(sim_seer models/seer.c)
target_link_libraries(sim_seer PRIVATE Escapement::sim)
set_target_properties(sim_seer PROPERTIES
    OUTPUT_NAME seer RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
