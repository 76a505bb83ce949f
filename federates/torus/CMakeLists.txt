add_model(torus FOM torus.xml SOURCES torus.c)
