add_library(test_traffic_support STATIC run.c)
target_link_libraries(test_traffic_support PUBLIC test_runs)

foreach(part cases chance profile_file rules)
    add_check_test(traffic_${part} SOURCES ${part}.c LIBRARIES test_traffic_support
        PROGRAMS traffic)
endforeach()
add_check_test(traffic_federates SOURCES federates.c LIBRARIES test_traffic_support test_model_watcher
    PROGRAMS traffic rti rtiexec)
