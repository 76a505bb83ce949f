add_library(rti_bench STATIC
    compare.c crew.c floor.c footprint.c lateness.c member.c merge.c realtime.c report.c samples.c
    star.c tally.c workloads.c)
target_include_directories(rti_bench INTERFACE ..)
target_link_libraries(rti_bench PUBLIC rti_client PRIVATE rtiexec_core)

target_sources(rti PRIVATE ../bench.c)
target_link_libraries(rti PRIVATE rti_bench)
