target_sources(rti PRIVATE ../pace.c order.c report.c roster.c)
