foreach(name deadlines lag)
    add_check_test(realtime_${name} SOURCES ${name}.c studio.c LIBRARIES simulation)
endforeach()
add_check_test(realtime_api SOURCES api.c LIBRARIES librti_test_support PROGRAMS rtiexec)
add_check_test(realtime_command SOURCES command.c LIBRARIES librti_test_support
               PROGRAMS rti rtiexec example-stepped)
add_check_test(realtime_models SOURCES models.c $<TARGET_OBJECTS:rti_sim_objects>
               LIBRARIES rti_shared rti_config test_runs PkgConfig::CJSON PROGRAMS rti rtiexec torus)
