foreach(name deadlines lag)
    add_check_test(realtime_${name} SOURCES ${name}.c studio.c LIBRARIES simulation)
endforeach()
add_check_test(realtime_api SOURCES api.c LIBRARIES librti_test_support PROGRAMS rtiexec)
add_check_test(realtime_command SOURCES command.c LIBRARIES librti_test_support
               PROGRAMS rti rtiexec example-stepped)
add_check_test(realtime_models SOURCES models.c LIBRARIES rti_client test_runs
               PROGRAMS rti rtiexec torus)
