add_model(wargame FOM wargame.xml SOURCES wargame.c activities.c calendar.c report.c side.c)
