add_model(pucks FOM pucks.xml SOURCES pucks.c events.c forecast.c generator.c motion.c report.c
    scenario_file.c sector.c table.c turns.c)
