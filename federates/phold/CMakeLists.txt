add_model(phold FOM phold.xml SOURCES phold.c)
