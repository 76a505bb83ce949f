add_library(test_wargame_support STATIC run.c)
target_link_libraries(test_wargame_support PUBLIC test_runs)

foreach(part coverage rules)
    add_check_test(wargame_${part} SOURCES ${part}.c LIBRARIES test_wargame_support
        PROGRAMS wargame)
endforeach()
add_check_test(wargame_federates SOURCES federates.c LIBRARIES test_wargame_support test_model_watcher
    PROGRAMS wargame rti rtiexec)
