add_library(rtiexec_test_support STATIC capture.c feed.c manual.c query.c)
target_link_libraries(rtiexec_test_support PUBLIC rtiexec_log test_support)

foreach(name arguments json log_file log_gaps log_upgrade log_views)
    add_check_test(rtiexec_${name} SOURCES ${name}.c LIBRARIES rtiexec_test_support)
endforeach()
add_check_test(rtiexec_future SOURCES future.c LIBRARIES rtiexec_core)
add_check_test(rtiexec_settings SOURCES settings.c ${PROJECT_SOURCE_DIR}/rtiexec/settings.c
               LIBRARIES rtiexec_test_support)

foreach(name log_federation log_gvt log_results log_stepping program)
    add_check_test(rtiexec_${name} SOURCES ${name}.c party.c
                   LIBRARIES rti_client rtiexec_test_support PROGRAMS rtiexec)
endforeach()
