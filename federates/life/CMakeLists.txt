add_model(life FOM life.xml SOURCES life.c cell.c pattern.c)
